"""Layouts that are no delimited table. Most are turned into a grid for the table reader."""
