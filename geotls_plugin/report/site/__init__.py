"""The report that goes to a site's owner."""
