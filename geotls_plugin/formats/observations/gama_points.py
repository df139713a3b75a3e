"""The points of a gama-local input file: their coordinates, and a role each for the plane and the height."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import TYPE_CHECKING

import numpy as np

from .book import Position
from .gama_xml import GamaFile

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element  # nosec: only a type

PLANE, HEIGHT = "plane", "height"


class GamaPoints:
    def __init__(self, file: GamaFile) -> None:
        self._file = file
        self._given: dict[str, dict[str, float]] = {}
        self._roles: dict[str, dict[str, str]] = {}  # "fixed", "datum" or "free" for each part

    def add(self, element: Element) -> str:
        """A later element overrules an earlier one, and within one ``fix`` overrules ``adj``."""
        name = self._file.name(element, "id")
        given = {axis: self._file.number(element, axis) for axis in "xyz"}
        self._given.setdefault(name, {}).update({axis: v for axis, v in given.items() if not math.isnan(v)})
        for attribute in ("adj", "fix"):
            letters = element.get(attribute, "").strip()
            if letters.lower() not in ("", "xy", "z", "xyz"):
                raise self._file.bad(element, attribute)
            for part, letter in ((PLANE, "x"), (HEIGHT, "z")):
                if letter in letters.lower():
                    role = "fixed" if attribute == "fix" else "free" if letter in letters else "datum"
                    self._roles.setdefault(name, {})[part] = role
        return name

    def takes_part(self, name: str, parts: Collection[str]) -> bool:
        """Gama uses no coordinate that is neither fixed nor adjusted. A point with no role at all is new."""
        return name not in self._roles or all(part in self._roles[name] for part in parts)

    @property
    def positions(self) -> dict[str, Position]:
        found = {}
        for name, given in self._given.items():
            x, y, height = (given.get(axis, math.nan) for axis in "xyz")
            east, north = (self._file.turn[:2, :2] @ np.array([x, y])).tolist()
            if given:
                found[name] = east, north, height
        return found

    def roles(self, observed: Collection[str]) -> dict[str, list[str]]:
        """The ids for ``fixed`` and ``datum``, or for ``fixed_plane`` and the like if the parts differ."""
        found: dict[str, list[str]] = {}
        for name, roles in self._roles.items():
            alike = len(set(roles.values())) == 1
            keys = {role if alike else f"{role}_{part}" for part, role in roles.items() if role != "free"}
            for key in sorted(keys) if name in observed else ():
                found.setdefault(key, []).append(name)
        return found
