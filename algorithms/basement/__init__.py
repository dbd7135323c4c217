"""Depth to the top of magnetic basement."""
