"""Lists of points, in tables and in the files of instruments."""
