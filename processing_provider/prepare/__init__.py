"""Getting grids ready for depth estimation."""
