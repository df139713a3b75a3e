"""Self-contained HTML reports. Only this package needs Jinja2 and matplotlib."""
