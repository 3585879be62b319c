"""The one engine behind every figure of a site: each is a sum over the same prepared year.

record ─select─> readings ─prepare─> year ─carry─> hub wind ─reduce─> yield ─ranges─> P90

It takes and returns plain frozen values, and knows no request, result or store.
"""
