"""How much one file or one analysis may ask for. The service reads these from its settings."""

from pydantic import BaseModel, PositiveInt


class Limits(BaseModel):
    """Thirty years of ten-minute data, 1.6 million readings, fit many times over."""

    max_unpacked_bytes: PositiveInt = 1024**3
    max_readings: PositiveInt = 20_000_000
    max_columns: PositiveInt = 2_000
    max_bins: PositiveInt = 2_000
    max_groups: PositiveInt = 500
    max_sites: PositiveInt = 500
    max_stations: PositiveInt = 10_000
    max_cells: PositiveInt = 250_000
    max_cell_hours: PositiveInt = 2_500_000_000
    max_record_hours: PositiveInt = 1_000_000
    max_draws: PositiveInt = 1_000_000
