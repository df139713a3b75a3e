from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.report.transformation import comparison_report
from ...geotls_plugin.transformation.comparison import compare_methods
from ...geotls_plugin.transformation.models import MODELS
from .. import parameters as p
from ..layers.content import Content, named
from ..layers.inputs import point_input
from ..run import Run
from . import fitting
from .base import Algorithm, Results


class CompareMethods(Algorithm):
    def displayName(self) -> str:
        return tr("Compare methods")

    def keywords(self) -> str:
        return tr("least squares, total least squares, TLS, cross-validation, leave one out")

    def summary(self) -> list[str]:
        return [
            tr(
                "Fits the same points by every method, to show whether total least squares matters, and "
                "what a surface gains."
            ),
            tr(
                "Each common point is also predicted from the others. Beyond 200 points, 20 groups are left "
                "out in turn. Lengths are metres."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from fitting.inputs()
        yield p.flag(
            "SURFACES",
            tr("Compare surfaces too"),
            tr("With ten or more common points, add a row for each interpolation of the residuals."),
            default=True,
        )
        yield p.sink(
            "OUTPUT",
            tr("Methods"),
            tr(
                "A row per method: var_factor; rms of the residuals, loo_rms of the points left out, and "
                "max_diff from weighted TLS, in metres."
            ),
            p.ANY_LAYER,
        )
        yield p.report()

    def execute(self, run: Run) -> Results:
        results = compare_methods(
            point_input(run, "SOURCE").points,
            point_input(run, "TARGET").points,
            model=run.choice("MODEL", MODELS),
            dimension=run.index("DIMENSION"),
            surfaces=run.flag("SURFACES"),
        )
        run.used(DIMENSION=results[0].fit.transformation.dimension)
        figures = np.array(
            [(item.fit.variance_factor, item.rms, item.loo_rms, item.max_diff) for item in results]
        )
        columns = {
            "method": [item.name for item in results],
            **named("var_factor rms loo_rms max_diff", figures),
        }
        run.layer("OUTPUT", lambda: Content(columns))
        run.report(lambda: comparison_report(results))
        return {}
