"""Fields of known sources."""
