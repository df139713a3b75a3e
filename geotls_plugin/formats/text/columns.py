"""What a column's header says: its role, such as "east" or "sz", and its unit."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from ...common.spelling import fold
from .column_names import QUALIFIERS, ROLES, words

FOOT, US_FOOT = 0.3048, 1200 / 3937
_LONGEST_HEADER = 200  # characters; a longer text is no column's name
_RANK = {name: (role, rank) for role, names in ROLES.items() for rank, name in enumerate(names)}
_QUALIFIED_RANK = 1000  # "Grid Northing" comes after every plain name
COORDINATE_ROLES = ("x", "y", "z", "east", "north", "lon", "lat")
_AXIS_ROLES = ("east", "north", "lon", "lat")

_METRE = words("meter meters metre metres metern metro metros")
_PREFIXES = {1e-3: "milli mili", 1e-2: "centi zenti santi", 0.1: "deci dezi desi", 1e3: "kilo"}
_ANY_FOOT = words("ft feet foot fuss pied pieds pie pies")
_LENGTHS = {
    "mm": 1e-3,
    "cm": 1e-2,
    "dm": 0.1,
    "m": 1.0,
    "km": 1e3,
    **dict.fromkeys(_METRE, 1.0),
    **{
        prefix + word: metres
        for metres, prefixes in _PREFIXES.items()
        for prefix in words(prefixes)
        for word in _METRE
    },
    **dict.fromkeys(_ANY_FOOT, FOOT),
    **dict.fromkeys(words("ift intft intlft intlfeet internationalfeet internationalfoot"), FOOT),
    **dict.fromkeys(words("usft ftus sft usfeet usfoot feetus footus surveyfeet surveyfoot"), US_FOOT),
    **dict.fromkeys(words("ussurveyft ussurveyfeet ussurveyfoot"), US_FOOT),
    **dict.fromkeys(words("inch inches"), FOOT / 12),
}
# Degrees in a unit. "Grad" is left out: it is a degree in German and a gon in English.
_ANGLES = {
    **dict.fromkeys(words("deg degree degrees decimaldegrees dd derece degre degres grados"), 1.0),
    **dict.fromkeys(words("gon gons grads"), 0.9),
}
# Words in brackets that say which height or which system is meant, and are no unit.
_REMARKS = words(
    "in en asl amsl msl aod od ahd ngf nap nhn nn snm msnm wgs itrf etrs turef gk nad navd ngvd dhhn egm "
    "epsg",
    "ed ell ellips ellipsoid ellipsoidal elipsoid elipsoidal ortho orthometric ortometrik geoid geodetic "
    "zone",
    "sigma σ u",
    *QUALIFIERS,
)

_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SUFFIX = re.compile(r"(?<=.)[\s_/.-](?:(?:in|en)[\s_])?((?:us[\s_]?)?[^\W\d_]+)\^?[2²]?$", re.IGNORECASE)


@dataclass(frozen=True)
class Header:
    """``name`` is folded, without its unit. Of two columns with one ``role``, the lower ``rank`` wins.

    Attributes:
        unit: as it was written; empty where there is none.
        metres: what a length of 1 is worth, or None.
        degrees: the same for an angle.
        any_foot: the unit is a foot, and does not say whether the US survey one.
    """

    name: str
    role: str | None = None
    rank: int = 0
    unit: str = ""
    metres: float | None = None
    degrees: float | None = None
    any_foot: bool = False

    @property
    def has_unknown_unit(self) -> bool:
        return bool(self.unit) and self.metres is None and self.degrees is None


def _unit_word(text: str) -> str | None:
    """The unit that a text such as "mm", "in mm", "1/cm²" or "ft, NAVD88" names."""
    whole = fold(text).removeprefix("1").removesuffix("2")
    parts = [word.removesuffix("2") for word in map(fold, re.split(r"[\s,;/_]+", text))]
    rest = "".join(word for word in parts if not _is_remark(word))
    return next((word for word in (whole, rest) if word in _LENGTHS or word in _ANGLES), None)


def _is_remark(word: str) -> bool:
    """A word such as "WGS84" or "ellipsoidal". A number alone is none: "0.1 mm" is not mm."""
    return not word or word in _REMARKS or bool(re.fullmatch(r"[a-z]{2,}\d\w*|1σ|1sigma", word))


def unit_factor(unit: str) -> float | None:
    """Metres in a unit such as mm, mm² or 1/cm²: the power follows from the column's role."""
    return _LENGTHS.get(_unit_word(unit[:_LONGEST_HEADER]) or "")


def is_unit(text: str) -> bool:
    return text.strip("()[] ").lower() in ("°", "dms") or _unit_word(text[:_LONGEST_HEADER]) is not None


def _role(name: str) -> tuple[str | None, int]:
    if name in _RANK:
        return _RANK[name]
    for word in QUALIFIERS:
        for rest in (name.removeprefix(word), name.removesuffix(word)):
            role, rank = _RANK.get(rest, (None, 0))
            if role in COORDINATE_ROLES:
                return role, rank + _QUALIFIED_RANK
    return None, 0


def _with_bracket(name: str, text: str) -> str | None:
    """The name, where a bracket belongs to it or only remarks on it; None where it must be a unit."""
    inner = fold(text)
    if name in ("x", "y") and _role(inner)[0] in _AXIS_ROLES:
        return inner  # "Y (sağa)" says what the letter means
    if name + inner in _RANK:
        return name + inner  # "StDev (E)"
    if _role(name)[0] == "z" and inner + name in _RANK:
        return inner + name  # "Height (ellipsoidal)"
    parts = [fold(part) for part in re.split(r"[\s,;/_:]+", text)]
    names_system = any(map(_is_remark, parts)) and all(part.isdigit() or _is_remark(part) for part in parts)
    states_confidence = re.search(r"%|[2-9] ?(σ|sig)", text)
    explains = _role(inner)[0] is not None or not inner
    return name if explains or (names_system and not states_confidence) else None


@lru_cache(maxsize=1024)
def _parsed(text: str) -> Header:
    text = re.sub(r"^[Nn]\s?°", "No", text.strip())  # the French for number, not north
    text = re.sub(r"(?<=[^\W\d])\s?#$", "No", text)
    bare, unit = _BRACKETS.sub(" ", text).strip(), ""
    suffix = _SUFFIX.search(bare)
    if suffix and _unit_word(suffix[1]) and fold(bare) not in _RANK:
        bare, unit = bare[: suffix.start()], suffix[1]
    name = fold(bare)
    for bracket in _BRACKETS.findall(text):
        longer = None if _unit_word(bracket) else _with_bracket(name, bracket)
        if longer is None and not (unit and _unit_word(bracket)):
            unit = bracket.strip()
        name = longer or name
    word = _unit_word(unit) or ""
    role, rank = _role(name)
    return Header(name, role, rank, unit, _LENGTHS.get(word), _ANGLES.get(word), word in _ANY_FOOT)


def parse_header(text: str) -> Header:
    return _parsed(text[:_LONGEST_HEADER])


def role_of(header: str) -> str | None:
    return parse_header(header).role
