"""The elements of a gama-local input file: their attributes, their lines, and the network's axes."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING

import numpy as np

from ...common import limits
from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array
from ..text.encoding import FilePath, file_error, read_text
from ..text.xml_file import read_xml

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element  # nosec: only a type

_COMPASS = {"e": (1, 0, 0), "w": (-1, 0, 0), "n": (0, 1, 0), "s": (0, -1, 0)}
_MARKUP = re.compile(r"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<(?=[^/!?])|\r\n|\r|\n", re.DOTALL)
_LARGEST = 1e12


def _lines_of(path: FilePath, root: Element) -> dict[Element, int]:
    """The line on which each element begins."""
    line, starts = 1, []
    for found in _MARKUP.finditer(read_text(path)):
        if found[0] == "<":
            starts.append(line)
        else:
            line += len(re.findall(r"\r\n|\r|\n", found[0]))
    return dict(zip(root.iter(), starts))


class GamaFile:
    """``turn`` takes the file's x, y and z to east, north and up."""

    def __init__(self, path: FilePath) -> None:
        self.path, root = path, read_xml(path)
        self.lines = _lines_of(path, root)
        networks = list(root.iter("network"))
        if len(networks) != 1:
            raise file_error(path, tr("A Gama file must hold one <network>."))
        self.network = network = networks[0]
        axes = self.choice(network, "axes-xy", "ne sw es wn en nw se ws")
        self.turn = np.array([_COMPASS[axes[0]], _COMPASS[axes[1]], (0, 0, 1)], float).T
        self.clockwise = self.choice(network, "angles", "left-handed right-handed") == "left-handed"

    def told(self, element: Element, message: str) -> GeoTLSError:
        return file_error(self.path, message, self.lines.get(element))

    def bad(self, element: Element, attribute: str) -> GeoTLSError:
        return self.told(
            element,
            tr(
                "In <{element}>, '{attribute}' is missing or cannot be read. Correct it.",
                element=element.tag,
                attribute=attribute,
            ),
        )

    def choice(self, element: Element, attribute: str, options: str) -> str:
        """One of the words of ``options``, by default the first."""
        if (value := element.get(attribute, options.split()[0]).strip()) not in options.split():
            raise self.bad(element, attribute)
        return value

    def numbers(self, element: Element, attribute: str, text: str | None = None) -> list[float]:
        try:
            values = [float(word) for word in (element.get(attribute, "") if text is None else text).split()]
        except ValueError as error:
            raise self.bad(element, attribute) from error
        if not all(abs(value) < _LARGEST for value in values):
            raise self.bad(element, attribute)
        return values

    def number(self, element: Element, attribute: str, otherwise: float | None = math.nan) -> float:
        values = self.numbers(element, attribute) or ([] if otherwise is None else [otherwise])
        if len(values) != 1:
            raise self.bad(element, attribute)
        return values[0]

    def name(self, element: Element, attribute: str, otherwise: str = "") -> str:
        if not (name := element.get(attribute, otherwise).strip()):
            raise self.bad(element, attribute)
        return name

    def covariance(self, cluster: Element, count: int) -> Array:
        """A cluster's <cov-mat>, which is the upper band by rows, in the squares of mm, cc or seconds."""
        if (element := cluster.find("cov-mat")) is None:
            raise self.bad(cluster, "cov-mat")
        values, band = (
            self.numbers(element, "dim", element.text or ""),
            int(self.number(element, "band", None)),
        )
        widths = [min(band, count - 1 - row) + 1 for row in range(count)]
        if self.number(element, "dim", None) != count or band < 0 or sum(widths) != len(values):
            raise self.bad(element, "dim")
        limits.require_covariance_rows(count)
        matrix = np.zeros((count, count))
        for row, part in enumerate(np.split(np.array(values), np.cumsum(widths))[:-1]):
            matrix[row, row : row + len(part)] = matrix[row : row + len(part), row] = part
        return matrix
