"""For each kind of analysis, a function from the stored result to what its report says."""
