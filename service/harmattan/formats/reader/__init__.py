"""From a table and its publisher's dialect to a cleaned record."""
