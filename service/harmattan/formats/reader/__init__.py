"""From a table and its format to a cleaned record."""
