"""Is this site worth a turbine? Heights, directions, seasons and yields from one model."""
