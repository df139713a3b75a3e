"""All that touches pyproj."""
