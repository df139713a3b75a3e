"""The kinds of observation. ``KINDS`` lists those with one value; a baseline and a position have several."""

from __future__ import annotations

from .angle import Angle
from .azimuth import AstronomicAzimuth, Azimuth, GeodeticAzimuth
from .direction import Direction
from .distance import EllipsoidDistance, HorizontalDistance, SeaLevelDistance, SlopeDistance
from .height import EllipsoidalHeight, OrthometricHeight
from .height_difference import HeightDifference
from .kind import Kind
from .zenith_angle import ZenithAngle

# A row of the observations holds its kind as a place in this list.
KINDS: tuple[Kind, ...] = (
    HeightDifference(),
    HorizontalDistance(),
    SlopeDistance(),
    Direction(),
    Angle(),
    Azimuth(),
    ZenithAngle(),
    AstronomicAzimuth(),
    GeodeticAzimuth(),
    SeaLevelDistance(),
    EllipsoidDistance(),
    OrthometricHeight(),
    EllipsoidalHeight(),
)
