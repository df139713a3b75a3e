from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.border import from_grid
from ...geotls_plugin.coordinates.crs.systems import facts_of, shortest
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.observations.book import FieldBook
from ...geotls_plugin.formats.observations.files import read_observations
from ...geotls_plugin.formats.observations.table import observation_columns
from ...geotls_plugin.formats.text.columns import FOOT
from ...geotls_plugin.report.field_book import field_book_report, findings
from .. import parameters as p
from ..layers.content import Content, named, point_layer
from ..layers.fields import Field, metres
from ..run import Run
from . import terrestrial
from .base import Algorithm, Results


def _observation_layer(book: FieldBook) -> Content:
    titles = {
        **terrestrial.observation_fields(),
        "readings": Field(tr("Pointings or setups"), decimals=0),
        "spread": Field(tr("Spread of one pointing"), decimals=5),
        "face_error": Field(tr("Half of face I less face II"), decimals=5),
        "stored": metres(tr("The instrument's own sum"), 5),
    }
    return Content({**observation_columns(book.observations), **book.details}, fields=titles)


def _station_layer(book: FieldBook, crs: str | None) -> Content:
    """Stations that do not all have the same coordinates make a table, with empty cells."""
    unit = facts_of(crs).unit
    if book.any_foot and math.isclose(unit, FOOT, rel_tol=1e-4):  # then the file's foot is that of the CRS
        scaled = {name: tuple(np.multiply(place, unit / FOOT)) for name, place in book.positions.items()}
        book = replace(book, positions=scaled)
    lists = [from_grid(points, crs) for points in book.stations]
    if len(lists) == 1:
        return point_layer(lists[0])
    values = np.array(list(book.positions.values())).reshape(-1, 3)
    if lists:
        stored = from_grid(Points(np.nan_to_num(values)), crs).coordinates
        values = np.where(np.isnan(values), np.nan, stored)
    crs_column = [crs and shortest(crs)] * len(values)
    return Content({"id": list(book.positions), **named("x y z", values), "crs": crs_column})


class ImportObservations(Algorithm):
    manual = "field-files"

    def displayName(self) -> str:
        return tr("Import observations")

    def keywords(self) -> str:
        return tr(
            "levelling, level, total station, field book, rounds, Leica, GSI, Trimble, JobXML, M5, DiNi, "
            "Sokkia, SDR33, Topcon, GTS-7, Nikon, Carlson, RW5, Gama"
        )

    def summary(self) -> list[str]:
        return [
            tr(
                "Reads the observations of a level or a total station from Leica GSI, Trimble JobXML or M5, "
                "Sokkia SDR, Topcon GTS-7, Nikon RAW, Carlson RW5, GNU Gama's input XML or a table."
            ),
            tr(
                "Faces and rounds are averaged. Each levelling line is computed from its staff readings, and "
                "compared with the instrument's own sum. Lengths come out in metres, and x is east."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield p.file(
            "INPUT",
            tr("File"),
            tr(
                "An instrument's file, or a table: a row per sight with station, target, Hz, V and SD; a "
                "levelling book; or a row per observation with type, from_id, to_id, value and unit."
            ),
            optional=False,
        )
        yield terrestrial.benchmarks()
        yield p.crs(
            "CRS",
            tr("CRS of the file's coordinates"),
            tr("The map grid of the stations, which these files do not name. By default they have no CRS."),
        )
        yield p.sink(
            "OUTPUT",
            tr("Observations"),
            tr(
                "A row per observation: type, from_id, to_id, backsight, value, sigma, unit, set, hi, ht and "
                "length. An instrument's file adds readings, spread, face_error or stored."
            ),
            p.ANY_LAYER,
        )
        yield p.sink(
            "STATIONS", tr("Stations"), tr("The coordinates that the file has, if any."), p.ANY_GEOMETRY
        )
        yield p.report()
        yield p.text_result("FIXED", tr("Fixed stations"))
        yield p.text_result("FIXED_PLANE", tr("Stations fixed in x and y only"))
        yield p.text_result("FIXED_HEIGHT", tr("Stations fixed in height only"))
        yield p.text_result("DATUM_STATIONS", tr("Datum stations"))

    def execute(self, run: Run) -> Results:
        crs = run.crs("CRS")
        if facts_of(crs).kind in ("geographic", "geocentric"):
            raise GeoTLSError(
                tr("An instrument's coordinates are east and north. Pick a projected CRS, or none.")
            )
        book = read_observations(run.text("INPUT"), benchmarks=run.text("BENCHMARKS"))
        if book.observations.clusters:
            message = tr(
                "A table cannot hold the file's correlations, so they are left out. To use them, give the "
                "file itself to the adjustment."
            )
            feedback.warn("records_left_out", message)
        for finding in findings(book):
            run.say(finding)
        run.layer("OUTPUT", lambda: _observation_layer(book))
        run.layer("STATIONS", lambda: _station_layer(book, crs))
        run.report(lambda: field_book_report(book))
        return {
            "FIXED": ",".join(book.fixed),
            "FIXED_PLANE": ",".join(book.fixed_plane),
            "FIXED_HEIGHT": ",".join(book.fixed_height),
            "DATUM_STATIONS": ",".join(book.datum),
        }
