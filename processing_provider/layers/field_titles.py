"""The titles of the fields that outputs share. An output describes any others in its ``Content.fields``."""

from __future__ import annotations

from dataclasses import replace

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.crs.systems import facts_of
from .fields import Field, Fields, along, metres, yes_no

_COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")


def _symbol(unit: float) -> str:
    """Of a unit of length, given in metres. Every kind of foot is "ft"."""
    return {1.0: "m", 0.305: "ft"}.get(round(unit, 3), "")


def _position(crs: str | None) -> Fields:
    facts = facts_of(crs)
    height = along("z", "", _symbol(abs(facts.height_unit)))
    if facts.kind != "geographic":
        return {**along("x y", "", _symbol(facts.unit)), **height}
    angle = "°" if facts.full_turn == 360 else "gon"
    return {"x": Field(tr("Longitude"), angle, 9), "y": Field(tr("Latitude"), angle, 9), **height}


def _points(crs: str | None) -> Fields:
    return {
        "id": Field(tr("Point")),
        **_position(crs),
        **along("sx sy sz se sn su", "σ"),
        **{name: Field(f"{tr('Covariance')} {name[1:]}", "m²", hidden=True) for name in _COVARIANCES},
        "crs": Field(tr("Coordinate system"), hidden=True),
    }


def _tests() -> Fields:
    return {
        "t": Field(tr("Test value"), decimals=2),
        "t_crit": Field(tr("Critical value"), decimals=2),
        "p_value": Field(tr("p-value"), decimals=4),
        "moved": yes_no(tr("Moved"), verdict=True),
        "sure": yes_no(tr("Surely moved"), verdict=True),
        "p_moved": Field(tr("Probability of movement"), decimals=2, verdict=True),
        "outlier": yes_no(tr("Outlier"), verdict=True),
        "datum": yes_no(tr("Stable reference point")),
        "redundancy": Field(tr("Redundancy"), decimals=2),
        "mdb": metres(tr("Smallest detectable error")),
        "mdd": metres(tr("Smallest detectable movement")),
        "dof": Field(tr("Degrees of freedom")),
        "var_factor": Field(tr("Variance factor"), decimals=6),
    }


def _shapes() -> Fields:
    return {
        "from_id": Field(tr("From")),
        "to_id": Field(tr("To")),
        "length": metres(tr("Length"), 3),
        "major": metres(tr("Semi-major axis")),
        "minor": metres(tr("Semi-minor axis")),
        "azimuth": Field(tr("Azimuth"), "°", 1),
        "scale": Field(tr("Enlargement"), hidden=True),
    }


def _networks() -> Fields:
    return {
        "fixed": yes_no(tr("Held fixed")),
        "floating": yes_no(tr("Adjusted with no coordinates"), hidden=True),
        **along("dx dy dz", tr("Difference")),
        "frame": Field(tr("Reference frame")),
        "session": Field(tr("Session"), verdict=True),
        "weight": Field(tr("Weight"), "1/cm²", 3),
        **along("wx wy wz", tr("Weight"), "1/cm²", 3),
        "sigma": metres(tr("Standard deviation")),
        "s_wanted": metres(tr("Wanted standard deviation")),
        **{f"axis_{axis}": metres(tr("Error ellipsoid, axis {axis}", axis=axis)) for axis in "abc"},
    }


def _fits() -> Fields:
    return {
        **along("vx vy vz ve vn vu", tr("Residual")),
        **along("etx ety etz", tr("Target's error")),
        **along("esx esy esz", tr("Source's error")),
        **along("ex ey", tr("Estimated error")),
        "used": yes_no(tr("Used in the fit"), verdict=True),
        "method": Field(tr("Method")),
        "rms": metres(tr("RMS of the residuals")),
        "loo_rms": metres(tr("RMS of the points left out")),
        "max_diff": metres(tr("Largest difference from weighted TLS"), 6),
        "intercept": metres(tr("Intercept"), 6),
        "s_intercep": metres(f"σ {tr('Intercept')}", 6),
        "slope": Field(tr("Slope"), decimals=8),
        "s_slope": Field(f"σ {tr('Slope')}", decimals=8),
    }


def _strain() -> Fields:
    strains = {
        "e1": Field(tr("Largest strain"), "m/m", 7),
        "e2": Field(tr("Smallest strain"), "m/m", 7),
        "dilatation": Field(tr("Change of area"), "m²/m²", 7),
        "shear": Field(tr("Largest shear"), "m/m", 7),
        "rotation": Field(tr("Rotation"), "rad", 7),
        "azimuth": Field(tr("Azimuth"), "°", 1),
    }
    return {
        **{f"id{corner}": Field(tr("Corner {number}", number=corner)) for corner in (1, 2, 3)},
        **strains,
        **{f"s_{name}"[:10]: replace(item, title=f"σ {item.title}") for name, item in strains.items()},
        "strained": yes_no(tr("Significant strain"), verdict=True),
        "min_angle": Field(tr("Smallest angle"), "°", 1),
        "sliver": yes_no(tr("Sliver: too thin to trust"), verdict=True),
    }


def usual_fields(crs: str | None) -> dict[str, Field]:
    """``crs`` is that of the fields x and y."""
    return {**_points(crs), **_tests(), **_shapes(), **_networks(), **_fits(), **_strain()}
