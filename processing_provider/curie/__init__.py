"""Curie depth."""
