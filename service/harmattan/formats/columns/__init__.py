"""What each column of a table holds, by its name and its values, and those values in SI units."""
