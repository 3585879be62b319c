"""Tables whose columns are periods or classes: wide tables of readings, and frequency tables."""
