"""The continuous map of top and bottom."""
