from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.common.spelling import fold
from ...geotls_plugin.formats.points.export import WRITERS, export_points
from .. import parameters as p
from ..layers.inputs import point_input
from ..run import Run
from .base import Algorithm, Results

_CODE_FIELDS = ("code", "kod", "kodu", "codigo", "featurecode")


class ExportPoints(Algorithm):
    def displayName(self) -> str:
        return tr("Export points")

    def keywords(self) -> str:
        return tr("stake out, Netcad, NCN, GSI, LandXML, list, write, save")

    def summary(self) -> list[str]:
        return [
            tr("Writes points as a list for staking out, or for Netcad."),
            tr(
                "The file's ending chooses the format: .ncn (Netcad), .gsi (Leica GSI-16), .xml (LandXML) or "
                ".txt. A name that the format cannot hold is refused, and never cut."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from p.points("INPUT", tr("Points"), tr("Points on a map grid or a local one."))
        yield p.field(
            "CODE", tr("Code field"), tr("The points' feature codes. By default code or kod."), "INPUT"
        )
        formats = {writer.title: ending[1:] for ending, writer in WRITERS.items()}
        yield p.list_output("OUTPUT", tr("List of points"), tr("A .ncn, .gsi, .xml or .txt file."), formats)

    def execute(self, run: Run) -> Results:
        given = point_input(run, "INPUT", precision=False)
        table = given.rows.table
        usual = (name for name in table.columns if fold(name) in _CODE_FIELDS)
        field = run.text("CODE") or next(usual, "")
        codes = table.texts(table.column(field)) if field else None
        run.file("OUTPUT", lambda path: export_points(given.points, path, codes=codes))
        return {}
