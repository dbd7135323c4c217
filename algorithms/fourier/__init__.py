"""Fourier-domain filters of potential fields."""
