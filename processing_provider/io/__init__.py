"""Layers and files to and from the core's types. Units, CRS and datum are settled here."""
