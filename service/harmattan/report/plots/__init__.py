"""Each plot as a function that draws on a figure. Only `canvas` imports matplotlib."""
