"""The column names that we recognise, in English and Turkish, and the units that a header may carry."""

from __future__ import annotations

import re
from functools import lru_cache

from ..spelling import fold

# Each role with its names, the preferred one first, as ``fold`` spells them.
_NAMES = {
    "id": "id name point station nokta nn noktano noktaadi noktaismi noktanumarasi isim adi ad istasyon "
    "pointid pointname pointno pointnumber stationid stationname ptid pt pid site no nr",
    "x": "x",
    "y": "y",
    "z": "z height h kot elevation elev yukseklik ellipsoidalheight elipsoidyuksekligi altitude alt rakim",
    "east": "easting saga sagadeger east e dogu sagay ysaga",
    "north": "northing yukari yukarideger north n kuzey yukarix xyukari",
    "lon": "lon longitude long lng boylam",
    "lat": "lat latitude enlem",
    "sigma": "sigma sd std stdev stddev",
    "from": "fromid from start baslangic nereden",
    "to": "toid to end bitis nereye",
    "date": "date epoch tarih epok donem campaign kampanya year yil time",
    "se": "se sde sigmae",
    "sn": "sn sdn sigman",
    "su": "su sdu sigmau",
    "sx": "sx sigmax sdx stdx mx σx",
    "sy": "sy sigmay sdy stdy my σy",
    "sz": "sz sigmaz sdz stdz mz σz sh sigmah sdh mh",
    **{f"w{axis}": f"w{axis} p{axis}" for axis in "xyz"},
    **{f"d{axis}": f"d{axis} delta{axis} δ{axis}" for axis in "xyz"},
    "weight": "weight agirlik",
    "session": "session oturum",
    **{name: name for name in ("cxx", "cxy", "cxz", "cyy", "cyz", "czz", "crs", "frame")},
}
ROLES = {role: tuple(names.split()) for role, names in _NAMES.items()}
_ROLE_OF = {name: role for role, names in ROLES.items() for name in names}
TURKISH_IDS = ("nokta", "nn", "isim", "ad", "istasyon")

_UNITS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "ft": 0.3048}
_BRACKETS = re.compile(r"\s*[(\[]([^)\]]*)[)\]]\s*$")
_SUFFIX = re.compile(r"(?<=.)[\s_/]+((?:mm|cm|km|m|ft)\^?[2²]?|deg|derece)$", re.IGNORECASE)


def unit_factor(unit: str) -> float | None:
    """Metres in a unit such as mm, mm² or 1/cm²: the power follows from the column's role."""
    return _UNITS.get(fold(unit).removeprefix("1").removesuffix("2"))


@lru_cache(maxsize=1024)
def split_header(header: str) -> tuple[str, float]:
    """The folded name of a column, and the metres in its unit."""
    found = _BRACKETS.search(header) or _SUFFIX.search(header.strip())
    if not found:
        return fold(header), 1.0
    name = fold(header.strip()[: found.start()])
    # "Y (sağa)" says what the letter means.
    if name in ("x", "y") and _ROLE_OF.get(fold(found[1])) in ("east", "north", "lon", "lat"):
        return fold(found[1]), 1.0
    return name, unit_factor(found[1]) or 1.0


def role_of(header: str) -> str | None:
    return _ROLE_OF.get(split_header(header)[0])
