"""What the client of a monitoring job is told: the limits, and which way each point moved."""
