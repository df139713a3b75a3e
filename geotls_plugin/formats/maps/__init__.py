"""Rasters and drawings through a transformation, by GDAL, which is imported on use."""
