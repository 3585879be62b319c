"""Where the rows and cells of a table are, and the time of each row."""
