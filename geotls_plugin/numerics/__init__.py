"""Linear algebra, least squares and statistics, with no geodesy in them."""
