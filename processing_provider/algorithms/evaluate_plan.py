from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.baselines.drawn import plan_pairs
from ...geotls_plugin.formats.baselines.plan_table import read_plan_precision
from ...geotls_plugin.planning.plan import evaluate_plan
from .. import parameters as p
from ..layers.inputs import lines_of, point_input
from ..layers.source import Source
from ..run import Run
from . import planning
from .base import Algorithm, Results


class EvaluatePlan(Algorithm):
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
        yield from planning.receiver(3.0, 0.5, tr("For baselines with no sigma or weight."))
        yield planning.reference()
        yield from p.advanced(planning.along_ratio(), p.alpha())
        yield from planning.results()

    def execute(self, run: Run) -> Results:
        stations, rows = point_input(run, "STATIONS", partial=True).points, Source(run, "BASELINES").rows()
        origins, pairs = plan_pairs(rows.table, stations, lines_of(rows))
        precision = read_plan_precision(rows.table)
        result = evaluate_plan(
            stations,
            pairs,
            precision.sigmas[origins],
            sigma_1km=run.number("SIGMA_1KM"),
            along_ratio=run.number("ALONG_RATIO"),
            receiver_mm=run.number("RECEIVER_MM"),
            receiver_ppm=run.number("RECEIVER_PPM"),
            alpha=run.number("ALPHA"),
            reference=run.text("REFERENCE"),
            repeats=None if precision.repeats is None else precision.repeats[origins],
            east_north_up=precision.east_north_up,
        )
        return planning.deliver(run, result)
