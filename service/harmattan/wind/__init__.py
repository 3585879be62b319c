"""The science, in SI units. It knows nothing of files, HTTP or storage."""
