"""Where things are: coordinate systems, the cells of a raster, lines and polygons."""
