"""Surfaces from scattered points."""
