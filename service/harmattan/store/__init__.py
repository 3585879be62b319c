"""What is kept in PostgreSQL, and the embedded server."""
