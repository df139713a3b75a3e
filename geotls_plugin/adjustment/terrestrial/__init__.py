"""Adjustment of levelling and total-station networks."""
