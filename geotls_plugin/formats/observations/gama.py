"""The input XML of GNU Gama's gama-local (.gkf, .xml).

Angles are gon with standard deviations in cc (0.1 mgon), or degrees-minutes-seconds with seconds. Lengths
are metres with standard deviations in millimetres.
"""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import TYPE_CHECKING

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ..text.encoding import FilePath, file_error, read_text
from ..text.xml_file import read_xml
from .book import FieldBook, Position, Row, book_of
from .rounds import CIRCLE

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element  # nosec: only a type

# Each element with our type, and the attribute of <points-observations> that has its usual precision.
_TYPES = {
    "direction": ("direction", "direction-stdev"),
    "angle": ("angle", "angle-stdev"),
    "azimuth": ("azimuth", "azimuth-stdev"),
    "z-angle": ("zenith_angle", "zenith-angle-stdev"),
    "distance": ("horizontal_distance", "distance-stdev"),
    "s-distance": ("slope_distance", "distance-stdev"),
    "dh": ("height_difference", ""),
}
_COMPASS = {"e": (1, 0), "w": (-1, 0), "n": (0, 1), "s": (0, -1)}
_SEXAGESIMAL = re.compile(r"([-+]?)(\d{1,3})-([0-5]?\d)-((?:[0-5]?\d|60)(?:\.\d*)?)", re.ASCII)
_MARKUP = re.compile(r"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<(?=[^/!?])|\r\n|\r|\n", re.DOTALL)
_USUAL_SIGMA = 10.0  # Gama's sigma-apr: millimetres in 1 km of levelling
_LARGEST = 1e9


def _lines_of(path: FilePath, root: Element) -> dict[Element, int]:
    """The line on which each element begins."""
    line, starts = 1, []
    for found in _MARKUP.finditer(read_text(path)):
        if found[0] == "<":
            starts.append(line)
        else:
            line += len(re.findall(r"\r\n|\r|\n", found[0]))
    return dict(zip(root.iter(), starts))


class _Reader:
    def __init__(self, path: FilePath) -> None:
        self._path, root = path, read_xml(path)
        self._lines = _lines_of(path, root)
        networks = list(root.iter("network"))
        if len(networks) != 1:
            raise file_error(path, tr("A Gama file must hold one <network>."))
        self._network = network = networks[0]
        axes, sense = network.get("axes-xy", "ne").strip(), network.get("angles", "left-handed").strip()
        if axes not in ("ne", "sw", "es", "wn", "en", "nw", "se", "ws"):
            raise self._bad(network, "axes-xy")
        if sense not in ("left-handed", "right-handed"):
            raise self._bad(network, "angles")
        self._axes, self._clockwise = [_COMPASS[letter] for letter in axes], sense == "left-handed"
        parameters = network.find("parameters")
        self._unit_sigma = (
            _USUAL_SIGMA if parameters is None else self._number(parameters, "sigma-apr", _USUAL_SIGMA)
        )
        self._rows: list[Row] = []
        self._points: dict[str, dict[str, float]] = {}
        self._fix: dict[str, str] = {}
        self._adjust: dict[str, str] = {}

    def _told(self, element: Element, message: str) -> GeoTLSError:
        return file_error(self._path, message, self._lines.get(element))

    def _bad(self, element: Element, attribute: str) -> GeoTLSError:
        return self._told(
            element,
            tr(
                "In <{element}>, '{attribute}' is missing or cannot be read. Correct it.",
                element=element.tag,
                attribute=attribute,
            ),
        )

    def _numbers(self, element: Element, attribute: str, text: str | None = None) -> list[float]:
        try:
            values = [float(word) for word in (element.get(attribute, "") if text is None else text).split()]
        except ValueError as error:
            raise self._bad(element, attribute) from error
        if not all(abs(value) < _LARGEST for value in values):
            raise self._bad(element, attribute)
        return values

    def _number(self, element: Element, attribute: str, otherwise: float | None = math.nan) -> float:
        values = self._numbers(element, attribute) or ([] if otherwise is None else [otherwise])
        if len(values) != 1:
            raise self._bad(element, attribute)
        return values[0]

    def _name(self, element: Element, attribute: str, otherwise: str = "") -> str:
        if not (name := element.get(attribute, otherwise).strip()):
            raise self._bad(element, attribute)
        return name

    def _point(self, element: Element) -> None:
        name = self._name(element, "id")
        given = {axis: self._number(element, axis) for axis in "xyz"}
        self._points.setdefault(name, {}).update({axis: v for axis, v in given.items() if not math.isnan(v)})
        for attribute, roles in (("fix", self._fix), ("adj", self._adjust)):
            letters = element.get(attribute, "").strip()
            if letters.lower() not in ("", "xy", "z", "xyz"):
                raise self._bad(element, attribute)
            roles[name] = roles.get(name, "") + letters

    def _value(self, element: Element) -> tuple[float, str, float]:
        """The value, its unit, and what the unit of its standard deviation is in that."""
        if element.tag in ("distance", "s-distance", "dh"):
            return self._number(element, "val", None), "m", 1e-3
        if found := _SEXAGESIMAL.fullmatch(element.get("val", "").strip()):
            size = int(found[2]) + int(found[3]) / 60 + float(found[4]) / 3600
            return -size if found[1] == "-" else size, "deg", 1 / 3600
        return self._number(element, "val", None), "gon", 1e-4

    def _usual_sigma(self, element: Element, block: Element, value: float) -> float:
        if element.tag == "dh":
            return self._unit_sigma * math.sqrt(abs(self._number(element, "dist")))
        attribute = _TYPES[element.tag][1]
        terms = self._numbers(block, attribute)
        if len(terms) > 3 or (len(terms) == 3 and not 0 <= terms[2] <= 3):
            raise self._bad(block, attribute)
        constant, factor, power = [*terms, *(math.nan, 0.0, 1.0)[len(terms) :]]
        return constant + factor * abs(value / 1000) ** power  # a + b D^c, with D in km

    def _variances(self, element: Element, count: int) -> list[float]:
        """The diagonal of a <cov-mat>, which is the upper band by rows."""
        values, band = (
            self._numbers(element, "dim", element.text or ""),
            int(self._number(element, "band", None)),
        )
        widths = [min(band, count - 1 - row) + 1 for row in range(count)]
        if self._number(element, "dim", None) != count or band < 0 or sum(widths) != len(values):
            raise self._bad(element, "dim")
        diagonal, start = [], 0
        for width in widths:
            diagonal.append(max(values[start], 0.0))
            if any(values[start + 1 : start + width]):
                message = tr("The correlations in this <cov-mat> are not used, only its variances.")
                feedback.warn("uncoded", str(self._told(element, message)))
            start += width
        return diagonal

    def _cluster(self, cluster: Element, block: Element, number: int) -> None:
        members = [element for element in cluster if element.tag != "cov-mat"]
        matrix = cluster.find("cov-mat")
        variances = [math.nan] * len(members) if matrix is None else self._variances(matrix, len(members))
        for element, variance in zip(members, variances):
            if element.tag not in _TYPES:
                self._leave_out(element)
                continue
            kind, (value, unit, sigma_unit) = _TYPES[element.tag][0], self._value(element)
            sigma = self._number(element, "stdev", self._usual_sigma(element, block, value))
            if kind in ("direction", "angle", "azimuth") and not self._clockwise:
                value = -value % CIRCLE[unit]
            self._rows.append(
                Row(
                    line=self._lines.get(element, 0),
                    type=kind,
                    from_id=self._name(element, "from", cluster.get("from", "")),
                    to_id=self._name(element, "fs" if kind == "angle" else "to"),
                    value=value,
                    unit=unit,
                    sigma=sigma_unit * (sigma if matrix is None else math.sqrt(variance)),
                    backsight=self._name(element, "bs") if kind == "angle" else "",
                    set=str(number) if kind == "direction" else "",
                    hi=self._number(element, "from_dh", self._number(cluster, "from_dh")),
                    ht=self._number(element, "to_dh"),
                    length=1000 * self._number(element, "dist"),
                )
            )

    def _leave_out(self, element: Element) -> None:
        message = tr(
            "<{element}> is not a level's or a total station's observation, and is left out. Give control as "
            "stations with a precision, and adjust GNSS vectors with 'Adjust network'.",
            element=element.tag,
        )
        feedback.warn("uncoded", str(self._told(element, message)))

    def _position(self, given: dict[str, float]) -> Position:
        x, y, height = (given.get(axis, math.nan) for axis in "xyz")
        (x_east, x_north), (y_east, y_north) = self._axes
        return x * x_east + y * y_east, x * x_north + y * y_north, height

    def read(self) -> FieldBook:
        sets = 0
        for block in self._network.iter("points-observations"):
            for element in block:
                if element.tag == "point":
                    self._point(element)
                elif element.tag in ("obs", "height-differences"):
                    sets += element.find("direction") is not None
                    self._cluster(element, block, sets)
                else:
                    self._leave_out(element)
                    for point in element.iter("point"):
                        self._point(point)
        positions = {name: self._position(given) for name, given in self._points.items()}
        book = book_of(
            self._path, self._rows, {n: p for n, p in positions.items() if not all(map(math.isnan, p))}
        )
        observed = {name for row in self._rows for name in (row.from_id, row.to_id, row.backsight)}
        held = {
            name: set(letters.lower()) for name, letters in self._fix.items() if letters and name in observed
        }
        partly = {name: axes for name, axes in held.items() if set(self._adjust[name].lower()) - axes}
        return replace(
            book,
            fixed=[name for name in held if name not in partly],
            fixed_plane=[name for name, axes in partly.items() if "x" in axes],
            fixed_height=[name for name, axes in partly.items() if "z" in axes],
            datum=[
                name
                for name, letters in self._adjust.items()
                if letters != letters.lower() and name in observed
            ],
        )


def read_gama(path: FilePath) -> FieldBook:
    return _Reader(path).read()
