from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.matching import warn_of_unused_coordinates
from ...geotls_plugin.formats.covariances.files import covariance_of
from ...geotls_plugin.formats.points.layout import Picks
from .. import parameters as p
from ..layers.inputs import points_of
from ..layers.source import file_rows
from ..run import Run
from .base import Algorithm, Results


class ImportPoints(Algorithm):
    def displayName(self) -> str:
        return tr("Import points")

    def keywords(self) -> str:
        return tr("CSV, text, Excel, SINEX, Bernese, Gama, LandXML, GSI, Netcad, coordinate list, read, load")

    def summary(self) -> list[str]:
        return [
            tr(
                "Makes a point layer from a coordinate list, a workbook, or a file of SINEX, Bernese, GNU "
                "Gama, LandXML or Netcad, or from the coordinates in an instrument's file."
            ),
            tr(
                "Separators, decimal commas, the code page, titles and the usual headers in five languages "
                "are recognised, and ids stay as they are spelled. The log says what was taken from where, "
                "and a warning says what had to be guessed. Lengths are metres unless a header says "
                "otherwise, as in 'sx (mm)'."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield p.file(
            "INPUT",
            tr("File"),
            tr("A text list, a workbook (.xlsx, .xls, .ods), or a file in one of the formats above."),
            optional=False,
        )
        yield p.crs(
            "CRS", tr("CRS"), tr("The CRS of the coordinates. Geocentric ones are recognised without it.")
        )
        yield p.text(
            "COLUMNS",
            tr("Columns"),
            tr(
                "Names for the columns, in place of the file's header, such as id,y,x,z. x is east and y is "
                "north."
            ),
        )
        yield p.sink(
            "OUTPUT",
            tr("Points"),
            tr("The points with id, x y z, their precision and the file's other columns."),
        )
        yield p.covariance_output(tr("The full covariance matrix in m², with the ids."))

    def execute(self, run: Run) -> Results:
        crs, columns = run.crs("CRS"), re.findall(r"[^,;]+", run.text("COLUMNS"))
        names = columns[0].split() if len(columns) == 1 else [name.strip() for name in columns]
        given = points_of(
            file_rows(run.text("INPUT"), crs, names), Picks(crs=crs), repeats=None, partial=True
        )
        if not names:
            warn_of_unused_coordinates(given.points)
        run.layer("OUTPUT", lambda: given.layer(given.points))
        run.file("COVARIANCE", lambda path: covariance_of(given.points).write(path))
        return {}
