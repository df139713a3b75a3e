"""Between QGIS layers and the tables and arrays of the geodesy."""
