"""The files of levels and total stations, and tables of their observations."""
