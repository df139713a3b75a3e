from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.baselines.drawn import plan_pairs
from ...geotls_plugin.planning.design import DESIGN_METHODS, SCALINGS, optimize_baselines
from .. import parameters as p
from ..layers.inputs import lines_of, point_input
from ..layers.source import Source
from ..run import Run
from . import planning
from .base import Algorithm, Results


class OptimizeBaselines(Algorithm):
    def displayName(self) -> str:
        return tr("Optimise baselines")

    def keywords(self) -> str:
        return tr(
            "GNSS, GPS, second-order design, criterion matrix, Taylor-Karman, survey plan, optimize, "
            "monitoring"
        )

    def summary(self) -> list[str]:
        return [
            tr(
                "Chooses which GNSS baselines to measure, and how precisely, for a wanted precision of the "
                "stations."
            ),
            tr(
                "The weights are fitted to a Taylor-Karman criterion matrix, and baselines that add little "
                "are removed. The plan is always connected, and by default every baseline in it is checked "
                "by others."
            ),
            tr(
                "For monitoring, give the smallest movement that must be detected, the reference stations "
                "and your receivers' precision. 'Plan sessions' then turns the result into a field schedule."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from planning.stations()
        yield planning.sigma_1km()
        yield p.number(
            "MIN_MOVEMENT",
            tr("Smallest movement to detect (m)"),
            tr(
                "It takes the place of the wanted standard deviation. The plan is made just so precise that "
                "two such campaigns detect this movement at every station but the reference ones."
            ),
            None,
        )
        yield planning.reference()
        yield from planning.receiver(
            None,
            None,
            tr("What one observation reaches. With it, the plan says how often to observe each baseline."),
        )
        yield from p.advanced(
            p.number(
                "MAX_LENGTH", tr("Greatest length of a baseline (m)"), tr("With 0 there is no limit."), 0.0
            ),
            p.source(
                "CANDIDATES",
                tr("Candidates"),
                tr(
                    "The pairs that may be measured: a table with from_id and to_id, or lines between the "
                    "stations. By default all pairs."
                ),
                optional=True,
            ),
            planning.along_ratio(),
            p.choice(
                "METHOD",
                tr("Method"),
                tr("How the weights are kept from being negative."),
                (tr("U,m with stepwise removal"), tr("Non-negative least squares")),
            ),
            p.number(
                "DROP_BELOW",
                tr("Share below which a weight is dropped"),
                tr(
                    "A baseline is removed if its weight is below this share of the largest weight at each "
                    "of its ends."
                ),
                0.1,
                high=1,
            ),
            p.choice(
                "SCALING",
                tr("Scaling of the weights"),
                tr(
                    "The guarantee makes the plan nowhere worse than the criterion. The best fit meets it "
                    "only on average."
                ),
                (tr("Guarantee"), tr("Best fit (λ)")),
            ),
            p.number(
                "MIN_BASELINES",
                tr("Least number of baselines at a station"),
                tr("From 2 up, no single baseline holds the network together either."),
                2,
                1,
                1000,
            ),
            p.alpha(),
        )
        yield from planning.results()
        yield p.number_result("BASELINE_COUNT", tr("Number of baselines"))
        yield p.number_result("LAMBDA", tr("Best-fit factor λ"))
        yield p.number_result("SCALE", tr("Factor applied to the weights"))

    def execute(self, run: Run) -> Results:
        stations, candidates = point_input(run, "STATIONS", partial=True).points, None
        if run.raw("CANDIDATES") is not None:
            rows = Source(run, "CANDIDATES").rows()
            candidates = plan_pairs(rows.table, stations, lines_of(rows))[1]
        design = optimize_baselines(
            stations,
            sigma_1km=run.number("SIGMA_1KM"),
            along_ratio=run.number("ALONG_RATIO"),
            method=run.choice("METHOD", DESIGN_METHODS),
            drop_below=run.number("DROP_BELOW"),
            scaling=run.choice("SCALING", SCALINGS),
            min_baselines=run.integer("MIN_BASELINES"),
            candidates=candidates,
            max_length=run.number("MAX_LENGTH"),
            alpha=run.number("ALPHA"),
            receiver_mm=run.optional_number("RECEIVER_MM"),
            receiver_ppm=run.optional_number("RECEIVER_PPM"),
            min_movement=run.optional_number("MIN_MOVEMENT"),
            reference=run.text("REFERENCE"),
        )
        if design.min_movement:
            run.used(SIGMA_1KM=None, SCALING=None)
        figures = {
            "BASELINE_COUNT": len(design.pairs),
            "LAMBDA": design.best_fit_factor,
            "SCALE": design.scale,
        }
        return {**figures, **planning.deliver(run, design)}
