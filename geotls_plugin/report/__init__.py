"""Self-contained HTML reports. Jinja2 and matplotlib are imported on use: nothing else needs them."""
