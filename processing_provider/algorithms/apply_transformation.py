from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...geotls_plugin.common import feedback, limits
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.maps.drawings import transform_drawing
from .. import parameters as p
from ..layers.crs import crs_text
from ..layers.moving import Mover
from ..layers.source import Source
from ..run import Run
from . import given_transformation
from .base import Algorithm, Results

_BATCH = 10_000


def _drawing(run: Run) -> tuple[str, str | None] | None:
    """The file and the CRS of the input, where a DXF is to become a DXF."""
    if not run.outputs.has_ending("OUTPUT", ".dxf"):
        return None
    layer = None if run.path("INPUT") else run.taken("INPUT")
    path = layer.file if layer else run.text("INPUT")
    if not path.lower().endswith(".dxf"):
        return None
    if layer:
        feedback.info(
            tr("The whole drawing is transformed as it is saved, whatever part of it the layer shows.")
        )
    return path, crs_text(layer.crs) if layer else None


class ApplyTransformation(Algorithm):
    manual = "transformation"

    def displayName(self) -> str:
        return tr("Apply transformation")

    def keywords(self) -> str:
        return tr(
            "Helmert, seven parameters, Molodensky-Badekas, inverse, datum shift, parcels, DXF, drawing"
        )

    def summary(self) -> list[str]:
        return [
            tr("Applies an estimated or a published transformation to points, lines or polygons."),
            tr(
                "All attributes are kept, and points get their propagated precision in metres. An attribute "
                "whose name the result needs gets '_in' added. A surface is applied too, and so is "
                "its inverse. Features beyond the common points give a warning."
            ),
            tr("A DXF that is written to a DXF keeps its layers, texts and colours."),
        ]

    def declare(self) -> Iterator[Any]:
        yield from p.points("INPUT", tr("Layer"), tr("Points, lines, polygons or a table of coordinates."))
        yield from given_transformation.parameters()
        yield p.sink(
            "OUTPUT", tr("Transformed layer"), tr("The features in the target system."), p.ANY_GEOMETRY
        )

    def execute(self, run: Run) -> Results:
        transformation, picks = given_transformation.chosen(run), run.picks("INPUT")
        if drawing := _drawing(run):
            path, crs = drawing
            staged = run.outputs.staged_file("OUTPUT")
            transform_drawing(
                path, transformation, staged, crs=picks.crs or crs, target_crs=run.crs("TARGET_CRS")
            )
            return {}
        mover = Mover(transformation, picks, run.crs("TARGET_CRS"))
        source, done = Source(run, "INPUT", picks.crs), 0
        keys_fit = source.fits_key(run.outputs.key_of("OUTPUT"))
        for rows in mover.contents(source.batches(limits.POINTS if picks.covariance else _BATCH)):
            run.outputs.add("OUTPUT", replace(rows.presented(), keys_fit=keys_fit))
            done += _BATCH
            run.log.advance(0.98 * done / max(source.count, done))
        return {}
