"""Depth to the bottom of the magnetic layer, from power spectra."""
