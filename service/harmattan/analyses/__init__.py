"""Each analysis is a request model, a result model and a pure function."""
