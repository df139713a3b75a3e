"""Nikon's RAW format, which Trimble's M3, Spectra's and Ruide's instruments write too.

A record is two letters and its fields, with commas between them. Comments (CO) give the units. A record that
begins with ``*`` was replaced by a later one.
"""

from __future__ import annotations

import math
import re

from ...text.encoding import FilePath
from ..rounds import CIRCLE, Setup, turn
from .records import Records, day_in, padded, split_fields

_KIND = re.compile(r"\*?[A-Z][A-Z0-9]")
_GIVEN, _MEASURED = ("UP", "MP", "CC", "RE"), ("MC",)
_FACES = ("F1", "F2")
_SETTING = re.compile(r"(dist units|angle units|zero va|va|coord order) *: *([a-z].*)", re.IGNORECASE)
_ANGLE_UNITS = {"dddmmss": "dms", "dms": "dms", "dec": "deg", "deg": "deg", "gon": "gon", "grad": "gon"}
_ANGLE_UNITS |= {"mil": "mil"}
# Trimble's M3 passes on its own records as comments.
_TYPED_HEIGHT = re.compile(r"TI .*\bih +(-?\d+\.?\d*)")
_NEW_CIRCLE = re.compile(r"TI +(HOLD|Hz ?= ?0)")


class Nikon(Records):
    format = "Nikon RAW"
    units_record = "CO,Dist Units: Metres / CO,Angle Units: DDDMMSS"

    def __init__(self, path: FilePath) -> None:
        super().__init__(path)
        self._vertical, self._east_first = "zenith", False
        self._is_stationing = False
        self._early: tuple[Setup, int] | None = None  # a setup, and how many sights its stationing has
        self._faces: list[tuple[str, str]] = []  # the kind and target of the last two sights

    def take(self, text: str) -> None:
        kind, *fields = split_fields(text)
        job = self.job
        if not _KIND.fullmatch(kind):
            if self.angle_unit:  # before the header, a terminal may have written anything
                raise self.damaged()
        elif kind[0] == "*":
            job.deleted.append(self.line)
        elif kind == "CO":
            self._comment(",".join(fields))
        elif kind in ("SS", *_FACES):
            self._sight(kind, fields)
        elif kind in ("CP", "SO"):  # their second field is another name
            self._sight(kind, fields[:1] + fields[2:])
        elif kind == "ST":
            self._station(fields)
        elif kind in _GIVEN + _MEASURED:
            name, _, first, second, height, code = padded(fields, 6)
            east, north = (first, second) if self._east_first else (second, first)
            position = (self.length(east), self.length(north), self.length(height))
            job.store(self.line, name, position, code, measured=kind in _MEASURED)
        else:
            job.left_out.append(self.line)

    def _comment(self, text: str) -> None:
        job = self.job
        if setting := _SETTING.fullmatch(text):
            self._set(setting[1].lower(), setting[2].lower())
        elif text.startswith("Temp"):
            job.day = day_in(text) or job.day
        elif "Created" in text:
            job.created = day_in(text)
        elif height := _TYPED_HEIGHT.match(text):
            job.hi = self.length(height[1])
        elif _NEW_CIRCLE.match(text):
            job.turn_circle(self.line)
        elif job.setups:
            job.unused.append(self.line)

    def _set(self, name: str, value: str) -> None:
        if name == "dist units" and value.startswith("met"):
            self.set_length_unit("m")
        elif name == "dist units" and re.search("f(ee|oo)?t", value):
            self.set_length_unit("usft" if "us" in value else "ift" if re.search(r"\bi", value) else "ft")
        elif name == "angle units" and (known := [u for word, u in _ANGLE_UNITS.items() if word in value]):
            self.set_angle_unit(known[0])
        elif name in ("zero va", "va") and value.startswith(("zenith", "horizon", "compass")):
            self._vertical = value[:7].strip()
        elif name == "coord order" and value[:3] in ("nez", "enz", "xyz", "yxz"):
            self._east_first = value[0] in "ey"
        else:
            raise self.unknown_setting(value)

    def _station(self, fields: list[str]) -> None:
        if len(fields) < 5:
            raise self.damaged()
        name, _, backsight, _, hi, azimuth, reading = padded(fields, 7)
        self.finish()
        self.job.occupy(self.line, name)
        self.job.hi = self.length(hi)
        self.job.orient(self.line, backsight, self.angle(reading), self.angle(azimuth))
        self._is_stationing, self._faces = True, []

    def _sight(self, kind: str, fields: list[str]) -> None:
        if len(fields) < 5:
            raise self.damaged()
        job, (target, ht, slope, horizontal, vertical) = self.job, fields[:5]
        direction, zenith = self.angle(horizontal), self.angle(vertical)
        if self._vertical != "zenith":
            zenith = self.zenith_of(zenith)
        if self._vertical == "compass" and kind == "F2":  # it reads alike in both faces
            zenith = self.circle - zenith
        job.ht = self.length(ht) if ht else job.ht
        self._is_stationing &= kind in _FACES
        if self._is_stationing and (back := job.setups[-1].backsight):
            target = target or back.target
        is_mean = kind not in _FACES and sorted(self._faces) == [(face, target) for face in _FACES]
        self._faces = [*self._faces[-1:], (kind, target)]
        if is_mean or (self._is_stationing and not target):
            job.unused.append(self.line)
        else:
            job.sight(self.line, target, direction, zenith, self.length(slope), second_face=kind == "F2")
        if self._is_stationing:
            self._early = (job.setups[-1], len(job.setups[-1].pointings))

    def finish(self) -> None:
        """The F1 and F2 that follow a station were read before the circle was set on the backsight."""
        if self._early is None:
            return
        (setup, count), self._early = self._early, None
        early, later, circle = setup.pointings[:count], setup.pointings[count:], CIRCLE[setup.unit]
        if not (early and later and setup.backsight and early[0].target == setup.backsight.target):
            return
        shift = turn(setup.backsight.reading - early[0].direction, circle)
        again = [turn(p.direction - early[0].direction, circle) for p in later if p.target == early[0].target]
        if not (math.isnan(shift) or (again and abs(again[0]) < abs(again[0] - shift))):
            setup.pointings[:count] = [p._replace(direction=(p.direction + shift) % circle) for p in early]
