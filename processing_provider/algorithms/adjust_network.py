from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geotls_plugin.adjustment.adjust import adjust_network
from ...geotls_plugin.common.i18n import tr
from .. import parameters as p
from ..run import Run
from . import adjustment_parameters as shared
from .adjustment_inputs import arguments_of, measured
from .adjustment_layers import local_sigmas
from .adjustment_outputs import deliver
from .base import Algorithm, Results


class AdjustNetwork(Algorithm):
    manual = "networks"

    def displayName(self) -> str:
        return tr("Adjust network")

    def keywords(self) -> str:
        return tr("GNSS, GPS, least squares, free network, adjustment, outliers, error ellipses, loops")

    def summary(self) -> list[str]:
        return [
            tr("Adjusts a network of GNSS baselines: free, on fixed stations, or on weighted control."),
            tr(
                "With no fixed station and no control that has a precision, the network is free. Each "
                "baseline is tested for a blunder. For a deformation analysis, adjust each campaign freely "
                "and pass on the points and the covariance file. Lengths are metres."
            ),
            tr(
                "Baselines that were observed at the same time share their errors. Give them the same value "
                "in a field named session, or the precision will look better than it is."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield shared.baselines(optional=False)
        yield from shared.named("BASELINES_COVARIANCE")
        yield from shared.stations()
        yield from shared.named("FIXED", "EXCLUDE", "TARGET_CRS")
        rare = ("DATUM_STATIONS", "FREE", "EPOCH", *shared.TOLERANCES, "ALPHA", "EXAGGERATION")
        yield from p.advanced(*shared.named(*rare))
        yield from shared.outputs(of_baselines_only=True)
        yield p.number_result("BASELINE_FACTOR", tr("Factor on the baselines' variances"))

    def execute(self, run: Run) -> Results:
        files, stations = measured(run)
        result = adjust_network(**arguments_of(run, files, stations))
        fields = local_sigmas(result.local_blocks) if result.is_placed else {}
        fields["floating"] = np.full(len(result.points), np.isnan(result.control.given).all())
        return {**deliver(run, result, stations, **fields), "BASELINE_FACTOR": result.baseline_factor}
