"""A site's folder: its campaigns, points, events and settings. It is a stored format, and only read."""
