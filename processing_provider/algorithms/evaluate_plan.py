from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.formats.baselines.drawn import plan_pairs
from ...geotls_plugin.formats.baselines.table import read_plan_sigmas
from ...geotls_plugin.i18n import tr
from ...geotls_plugin.planning.plan import evaluate_plan
from .. import parameters as p
from ..layers.inputs import lines_of, point_input
from ..layers.source import Source
from ..run import Run
from . import planning
from .base import Algorithm, Results


class EvaluatePlan(Algorithm):
    section = "networks"

    def displayName(self) -> str:
        return tr("Evaluate plan")

    def keywords(self) -> str:
        return tr("GNSS, GPS, pre-analysis, reliability, redundancy, error ellipsoid, survey plan")

    def summary(self) -> list[str]:
        return [
            tr("Gives the precision and reliability of a baseline plan that you drew or edited."),
            tr(
                "The figures are those of 'Optimise baselines', so two plans can be compared. A baseline "
                "with no sigma or weight gets the receiver's precision: the constant part plus the part that "
                "grows with length."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from planning.stations()
        yield planning.plan()
        yield planning.sigma_1km()
        yield p.number(
            "RECEIVER_MM",
            tr("Receiver precision, constant part (mm)"),
            tr("For baselines with no sigma or weight."),
            3.0,
        )
        yield p.number(
            "RECEIVER_PPM",
            tr("Receiver precision, part by length (ppm)"),
            tr("For baselines with no sigma or weight."),
            0.5,
        )
        yield from p.advanced(planning.along_ratio(), p.alpha())
        yield from planning.results()

    def execute(self, run: Run) -> Results:
        stations, rows = point_input(run, "STATIONS", partial=True).points, Source(run, "BASELINES").rows()
        origins, pairs = plan_pairs(rows.table, stations, lines_of(rows))
        result = evaluate_plan(
            stations,
            pairs,
            read_plan_sigmas(rows.table)[origins],
            sigma_1km=run.number("SIGMA_1KM"),
            along_ratio=run.number("ALONG_RATIO"),
            receiver_mm=run.number("RECEIVER_MM"),
            receiver_ppm=run.number("RECEIVER_PPM"),
            alpha=run.number("ALPHA"),
        )
        return planning.deliver(run, result)
