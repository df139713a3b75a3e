"""The input XML of GNU Gama's gama-local (.gkf, .xml).

Angles are gon with standard deviations in cc (0.1 mgon), or degrees-minutes-seconds with seconds. Lengths
are metres with standard deviations in millimetres.
"""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ...adjustment.vectors import Baselines, Cluster, split_clusters
from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.points import Points
from ...numerics.covariance import FullCovariance
from ...numerics.linalg import Array
from ..surveys.contents import SurveyFiles
from ..text.encoding import FilePath
from .book import FieldBook, Row, book_of, station_lists
from .gama_points import HEIGHT, PLANE, GamaPoints
from .gama_xml import GamaFile
from .rounds import CIRCLE

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element  # nosec: only a type

# Each element with our type, the attribute of <points-observations> that has its usual precision, and the
# parts of its points that it needs.
_TYPES = {
    "direction": ("direction", "direction-stdev", [PLANE]),
    "angle": ("angle", "angle-stdev", [PLANE]),
    "azimuth": ("azimuth", "azimuth-stdev", [PLANE]),
    "z-angle": ("zenith_angle", "zenith-angle-stdev", [HEIGHT]),
    "distance": ("horizontal_distance", "distance-stdev", [PLANE]),
    "s-distance": ("slope_distance", "distance-stdev", [PLANE, HEIGHT]),
    "dh": ("height_difference", "", [HEIGHT]),
}
_SEXAGESIMAL = re.compile(r"([-+]?)(\d{1,3})-([0-5]?\d)-((?:[0-5]?\d|60)(?:\.\d*)?)", re.ASCII)
_USUAL_SIGMA = 10.0  # Gama's sigma-apr: millimetres in 1 km of levelling
_MM = 1e-3


class _Reader:
    def __init__(self, path: FilePath) -> None:
        self.file = file = GamaFile(path)
        self.name, self.points = Path(path).name, GamaPoints(file)
        self.rows: list[Row] = []
        self.clusters: list[Cluster] = []
        self.vectors: list[Baselines] = []
        self.positions: list[Points] = []
        self._unused: list[str] = []
        self._unit_sigma, self.apriori = _USUAL_SIGMA, False
        for parameters in file.network.findall("parameters"):
            self._unit_sigma = file.number(parameters, "sigma-apr", _USUAL_SIGMA)
            self.apriori = file.choice(parameters, "sigma-act", "aposteriori apriori") == "apriori"
        for element in file.network.iter("point"):
            self.points.add(element)
        sets = 0
        for block in file.network.iter("points-observations"):
            for element in block:
                if element.tag in ("obs", "height-differences"):
                    sets += element.find("direction") is not None
                    self._observations(element, block, sets)
                elif element.tag == "vectors":
                    self._vectors(element)
                elif element.tag == "coordinates":
                    self._coordinates(element)
                elif element.tag != "point":
                    self._leave_out(element)
        self._warn_of_unused()

    def _value(self, element: Element) -> tuple[float, str, float]:
        """The value, its unit, and what the unit of its standard deviation is in that."""
        if element.tag in ("distance", "s-distance", "dh"):
            return self.file.number(element, "val", None), "m", _MM
        if found := _SEXAGESIMAL.fullmatch(element.get("val", "").strip()):
            size = int(found[2]) + int(found[3]) / 60 + float(found[4]) / 3600
            return -size if found[1] == "-" else size, "deg", 1 / 3600
        return self.file.number(element, "val", None), "gon", 1e-4

    def _usual_sigma(self, element: Element, block: Element, value: float) -> float:
        if element.tag == "dh":
            return self._unit_sigma * math.sqrt(abs(self.file.number(element, "dist")))
        attribute = _TYPES[element.tag][1]
        terms = self.file.numbers(block, attribute)
        if len(terms) > 3 or (len(terms) == 3 and not 0 <= terms[2] <= 3):
            raise self.file.bad(block, attribute)
        constant, factor, power = [*terms, *(math.nan, 0.0, 1.0)[len(terms) :]]
        return constant + factor * abs(value / 1000) ** power  # a + b D^c, with D in km

    def _row(self, element: Element, cluster: Element, block: Element, number: int) -> tuple[Row, float]:
        """With the factor from the file's unit of error to the row's, which is negative if it is mirrored."""
        file, kind, (value, unit, scale) = self.file, _TYPES[element.tag][0], self._value(element)
        sigma = scale * file.number(element, "stdev", self._usual_sigma(element, block, value))
        counterclockwise = kind in ("direction", "angle", "azimuth") and not file.clockwise
        if counterclockwise or (kind == "zenith_angle" and value > CIRCLE[unit] / 2):  # or in face II
            value, scale = -value % CIRCLE[unit], -scale
        sighted = kind != "height_difference"
        row = Row(
            line=file.lines.get(element, 0),
            type=kind,
            from_id=file.name(element, "from", cluster.get("from", "")),
            to_id=file.name(element, "fs" if kind == "angle" else "to"),
            value=value,
            unit=unit,
            sigma=sigma,
            backsight=file.name(element, "bs") if kind == "angle" else "",
            set=str(number) if kind == "direction" else "",
            hi=file.number(element, "from_dh", file.number(cluster, "from_dh")) if sighted else math.nan,
            ht=file.number(element, "to_dh") if sighted else math.nan,
            length=1000 * file.number(element, "dist"),
        )
        return row, scale

    def _observations(self, cluster: Element, block: Element, number: int) -> None:
        members, kept = [element for element in cluster if element.tag != "cov-mat"], {}
        for place, element in enumerate(members):
            if element.tag not in _TYPES:
                self._leave_out(element)
                continue
            row, scale = self._row(element, cluster, block, number)
            ends, needs = (row.from_id, row.to_id, row.backsight), _TYPES[element.tag][2]
            if unused := [name for name in ends if not self.points.takes_part(name, needs)]:
                self._unused += unused
            else:
                kept[place] = row, scale
        rows, scales = [row for row, _ in kept.values()], np.array([scale for _, scale in kept.values()])
        if rows and cluster.find("cov-mat") is not None:
            matrix = self.file.covariance(cluster, len(members))[np.ix_(list(kept), list(kept))]
            matrix *= np.outer(scales, scales)
            rows = [row._replace(sigma=math.sqrt(max(v, 0))) for row, v in zip(rows, matrix.diagonal())]
            if np.triu(matrix, 1).any():
                self.clusters.append(Cluster(len(self.rows) + np.arange(len(rows)), matrix))
        self.rows += rows

    def _vectors(self, cluster: Element) -> None:
        file, members = self.file, cluster.findall("vec")
        if not members:
            return
        values = np.array([[file.number(item, f"d{axis}", None) for axis in "xyz"] for item in members])
        values[:, 2] += [file.number(item, "from_dh", 0) - file.number(item, "to_dh", 0) for item in members]
        covariance = FullCovariance(file.covariance(cluster, values.size) * _MM**2, 3).mapped(file.turn)
        starts, ends = ([file.name(item, end) for item in members] for end in ("from", "to"))
        clusters = split_clusters(covariance, np.arange(len(members)))
        self.vectors.append(
            Baselines(starts, ends, values @ file.turn.T, covariance.blocks, clusters, name=self.name)
        )

    def _coordinates(self, cluster: Element) -> None:
        """A list each for the points with x, y and z, with x and y, and with z."""
        file, members = self.file, cluster.findall("point")
        values = np.array([[file.number(item, axis) for axis in "xyz"] for item in members]).reshape(-1, 3)
        given = ~np.isnan(values)
        if (halves := given[:, 0] != given[:, 1]).any():
            raise file.bad(members[halves.argmax()], "y")
        whole: Array = np.zeros((values.size, values.size))
        whole[np.ix_(given.ravel(), given.ravel())] = file.covariance(cluster, int(given.sum())) * _MM**2
        covariance, values = FullCovariance(whole, 3).mapped(file.turn), np.nan_to_num(values) @ file.turn.T
        form = np.repeat(given @ [1, 0, 2], 3)
        if whole[form[:, None] != form].any():
            message = tr("The correlations between points with different coordinates are not used.")
            feedback.warn("records_left_out", str(file.told(cluster, message)), [self.name])
        for axes in ([0, 1, 2], [0, 1], [2]):
            if (rows := np.flatnonzero((given == np.isin(np.arange(3), axes)).all(axis=1))).size:
                ids, matrix = (
                    [file.name(members[row], "id") for row in rows],
                    covariance.take(rows).along(axes),
                )
                self.positions.append(
                    Points(values[rows][:, axes], ids, None, matrix.dense(), name=self.name)
                )

    def _leave_out(self, element: Element) -> None:
        message = tr("<{element}> is not known, and is left out.", element=element.tag)
        feedback.warn("records_left_out", str(self.file.told(element, message)), [self.name])

    def _warn_of_unused(self) -> None:
        if ids := list(dict.fromkeys(self._unused)):
            sentence = tr(
                "{name}: the height or the position of {ids} is neither fixed nor adjusted, so the "
                "observations that need it are left out, as in Gama. To use them, add it to 'fix' or 'adj'.",
                name=self.name,
                ids=listed(ids),
            )
            feedback.warn("gama_unused_coordinate", sentence, ids)

    def roles(self) -> dict[str, Any]:
        observed = {name for row in self.rows for name in (row.from_id, row.to_id, row.backsight)}
        observed.update(name for part in self.vectors for name in (*part.from_ids, *part.to_ids))
        return self.points.roles(observed)

    def book(self) -> FieldBook:
        return book_of(self.file.path, self.rows, self.points.positions, clusters=self.clusters)


def read_gama_survey(path: FilePath) -> SurveyFiles:
    """All that the file holds. Gama's Earth is flat."""
    reader = _Reader(path)
    return SurveyFiles(
        reader.book().observations if reader.rows or not reader.vectors else None,
        Baselines.joined(reader.vectors) if reader.vectors else None,
        station_lists(reader.points.positions, reader.name),
        reader.positions,
        **reader.roles(),
        settings={"reduction": False, **({"apriori": True} if reader.apriori else {})},
    )


def read_gama(path: FilePath) -> FieldBook:
    """What a table of observations and a list of stations can hold of the file."""
    reader = _Reader(path)
    roles = reader.roles()
    by_axis = roles.pop("datum_plane", []) + roles.pop("datum_height", [])
    lost = {"<vectors>": reader.vectors, "<coordinates>": reader.positions, "XYz, xyZ": by_axis}
    if names := [name for name, held in {**lost, "sigma-act": reader.apriori}.items() if held]:
        sentence = tr(
            "{name}: a table of observations cannot hold the file's {parts}. Give the file itself to 'Adjust "
            "survey'.",
            name=reader.name,
            parts=listed(names),
        )
        feedback.warn("records_left_out", sentence, [reader.name])
    feedback.info(tr("Gama takes the Earth as flat. To do the same, choose no reduction."))
    return replace(reader.book(), **{**roles, "datum": roles.get("datum", []) + by_axis})
