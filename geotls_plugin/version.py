"""The release number, which metadata.txt repeats for QGIS."""

VERSION = "1.2.0"
