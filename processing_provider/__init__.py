"""The QGIS side: parameters, layers and styles. It does no geodesy."""
