"""A real record to try: the hourly wind of 2013 at John F. Kennedy airport, New York."""

from importlib.resources import files

EXAMPLE_FILE = "jfk_2013.csv"


def example_bytes() -> bytes:
    """A CSV file that needs no options. Its first lines give its source and its site."""
    return files(__name__).joinpath(EXAMPLE_FILE).read_bytes()
