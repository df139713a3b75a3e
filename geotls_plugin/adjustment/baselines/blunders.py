"""The search for blunders in a baseline network: in a baseline, in a control station, or in a set-up.

A set-up is one station in one session. A wrong antenna height or centring there spoils all the session's
baselines at that station alike, so it is tested as one blunder.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...numerics.linalg import Array, invert_blocks, multiply, traces
from ...numerics.outliers import OutlierTest, find_outliers
from ...numerics.statistics import noncentrality, shared_alpha
from ..set_aside import SetAside
from ..variance_factor import GlobalTest
from .system import BaselineSystem, for_each_axis

# Rounding leaves about this much, in m², in the square of a residual.
_ROUNDING = 1e-16
# A sensitivity is judged zero against this many times the observation's weight, since it is a difference.
_CANCELLATION = 100


class Setup(NamedTuple):
    """A station's row, the rows of its baselines in the session, and its error (m) along x, y and z."""

    station: int
    rows: Array
    error: Array


class Blunders:
    """The outlier test of a solved system.

    Attributes:
        test: of each observation. One that belongs to a faulty set-up has that set-up's figures.
        checked: (m,), whether anything checks each observation in every direction.
        faulty_setups: those that fail the test.
        unchecked_setups: the rows of the stations with a set-up that nothing checks.
        rest: the global test of what remains without the outliers.
    """

    def __init__(self, system: BaselineSystem, alpha: float) -> None:
        self._system, self._alpha = system, alpha
        count = len(system.pairs)
        effects, stations, setup_blocks = self._setups()
        blocks = np.concatenate([system.reliability[1], setup_blocks])
        own_scale = _CANCELLATION * traces(system.own_weights)
        scale = np.concatenate([own_scale, abs(effects).T @ own_scale])
        multipliers = np.concatenate([system.multipliers, effects.T @ system.multipliers])
        inverses, ranks = invert_blocks(blocks, scale)
        self._testable = int((ranks == 3).sum())
        self.checked: Array = ranks[:count] == 3
        self.unchecked_setups: Array = np.unique(stations[ranks[count:] < 3])
        along_axes = for_each_axis(effects).tocsc()

        def product(columns: sparse.spmatrix) -> Array:
            # Hᵀ S H, where the columns of H = [I E] are what each blunder does to the observations.
            result = system.sensitivity.times(columns[: 3 * count] + along_axes @ columns[3 * count :])
            return np.concatenate([result, along_axes.T @ result]) if len(stations) else result

        omega = system.omega + system.closure_omega
        refit = SetAside(product, blocks, multipliers, omega=omega, dof=system.dof, scale=scale)
        noise = _ROUNDING * traces(system.own_weights).max()
        found = find_outliers(refit, len(blocks), alpha, noise=noise)
        self.rest = (
            GlobalTest(refit.omega, max(refit.dof, 0), alpha)
            if found.outlier.any()
            else GlobalTest(system.omega, system.dof, alpha)
        )
        self.test = OutlierTest(
            t=found.t[:count],
            t_crit=found.t_crit[:count],
            outlier=found.outlier[:count],
            inseparable=found.inseparable[:count],
        )
        self.faulty_setups: list[Setup] = []
        errors = -multiply(inverses[count:], multipliers[count:])  # ∇ = −S⁻¹λ
        for index in np.flatnonzero(found.outlier[count:]).tolist():
            rows = effects[:, [index]].nonzero()[0]
            self.faulty_setups.append(Setup(int(stations[index]), rows, errors[index]))
            self.test.t[rows], self.test.t_crit[rows] = found.t[count + index], found.t_crit[count + index]
            self.test.outlier[rows] = True
            self.test.inseparable[rows] |= found.inseparable[count + index]

    def _setups(self) -> tuple[sparse.csc_matrix, Array, Array]:
        """Of the set-ups with several baselines: E (m, s), their stations (s,) and their blocks of EᵀSE."""
        count = len(self._system.pairs)
        effects, stations, blocks = [sparse.csc_matrix((count, 0))], [np.zeros(0, int)], [np.zeros((0, 3, 3))]
        for batch, at_stations in zip(self._system.batches, self._system.reliability[2]):
            if batch.closure is None:
                continue
            signs = batch.design[:, ::3, ::3]
            group, place = np.nonzero(np.abs(signs).sum(axis=1) > 1)
            setup, member = np.nonzero(signs[group, :, place])
            entries = signs[group[setup], member, place[setup]], (batch.rows[group[setup], member], setup)
            effects.append(sparse.csc_matrix(entries, shape=(count, len(group))))
            stations.append(batch.stations[group, place])
            blocks.append(at_stations[group, place])
        return sparse.hstack(effects, format="csc"), np.concatenate(stations), np.concatenate(blocks)

    @property
    def redundancy(self) -> Array:
        return np.clip(self._system.reliability[0], 0, 1) * self.checked

    def detectable(self, variance_factor: float) -> Array:
        """The smallest blunder (m) found with power 0.8 in each observation's weakest direction, or NaN."""
        if self._system.dof <= 3:
            return np.full(len(self.checked), np.nan)
        # MDB² = λ₀ σ² / (the smallest eigenvalue of Sᵢᵢ), after Baarda.
        limit = noncentrality(shared_alpha(self._alpha, self._testable), 3, self._system.dof - 3)
        weakest = np.where(self.checked, np.linalg.eigvalsh(self._system.reliability[1])[:, 0], np.nan)
        return np.sqrt(limit * variance_factor / weakest)
