"""The one table reader. A source is described to it as data."""
