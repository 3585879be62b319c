"""Files that other programs take."""
