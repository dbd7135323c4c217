"""The science of MagDepth, on numpy and scipy alone.

Lengths are km, wavenumbers rad/km, angles degrees, and depth is positive down.
"""
