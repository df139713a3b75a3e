"""Network adjustment: what all networks share, and a package for each kind of observation."""
