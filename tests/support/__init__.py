"""Helpers and independent forward models for the tests."""
