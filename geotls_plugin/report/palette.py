"""The colours of maps and reports, from Okabe and Ito's set, which colour-blind readers can tell apart."""

ALERT = "#D55E00"  # moved, an outlier, extension
CALM = "#0072B2"  # stable, accepted, compression
NEUTRAL = "#666666"
SERIES = (CALM, "#E69F00", "#009E73", "#CC79A7", "#56B4E9", ALERT, "#000000")

# Monitored points. These differ in lightness as well as in hue.
ALARM = "#C4001A"
WARNING = "#FFC933"
HEAVE = "#AA3377"
QUIET = "#999999"
INK = "#222222"
PROBABLE = "#E69F00"  # a point that probably moved
