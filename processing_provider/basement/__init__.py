"""Depth to basement."""
