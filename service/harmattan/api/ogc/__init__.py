"""The models and parameters of OGC API Features, Part 1: Core (OGC 17-069r4)."""
