"""The file formats that QGIS and GDAL cannot read, or misread."""
