"""Rasters as the core's grids: their values, their frames of true km, and their tiles."""
