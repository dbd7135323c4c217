"""Writing results: aside first, then checked, then moved into place."""
