"""Where in a region is the wind?"""
