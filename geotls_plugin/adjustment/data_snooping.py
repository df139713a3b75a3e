"""The search for blunders: in an observation, a baseline, a control coordinate, or a GNSS set-up.

A set-up is one station in one session. A wrong antenna height or centring there spoils all the session's
baselines at that station alike, so it is tested as one blunder.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..numerics.linalg import Array, traces
from ..numerics.outliers import OutlierTest, find_outliers
from .equations import Part
from .reliability import Setups
from .set_aside import SetAside
from .system import LinearSystem
from .variance_factor import EXACT_CLOSURE, GlobalTest

_ROUNDING = 1e-16  # m², which rounding leaves in the square of a geocentric residual


class FaultySetup(NamedTuple):
    """A station's row, the rows of its baselines in the session, and its error (m) along x, y and z."""

    station: int
    rows: Array
    error: Array


def _along_rows(system: LinearSystem, setups: Setups) -> sparse.csc_matrix:
    """E: what the three components of each set-up's error do to the system's rows."""
    entries = sparse.kron(setups.effects, sparse.eye(3), "coo")
    places = entries.row + system.rows[Part.BASELINES].start, entries.col
    return sparse.csc_matrix((entries.data, places), shape=(len(system.residuals), entries.shape[1]))


class Snooping:
    """The outlier test of a solved system.

    Attributes:
        tests: of each part's observations. A baseline of a faulty set-up has that set-up's figures.
        rest: the global test of what remains without the outliers.
    """

    def __init__(self, system: LinearSystem, alpha: float) -> None:
        reliability = system.reliability
        setups, parts = reliability.setups, reliability.hypotheses
        count = max(system.rows[part].stop for part in parts)  # the prior comes last, and is not tested
        multipliers = system.multipliers[:count]
        if setups:
            effects = _along_rows(system, setups)
            multipliers = np.concatenate([multipliers, effects.T @ system.multipliers])

        def product(columns: sparse.spmatrix) -> Array:
            # Hᵀ S H, where the columns of H = [I E] are what each blunder does to the observations.
            own = columns[:count]
            own.resize(len(system.residuals), columns.shape[1])
            result = system.sensitivity(own + effects @ columns[count:] if setups else own)
            return np.concatenate([result[:count], effects.T @ result]) if setups else result[:count]

        omega = system.omega + system.closure_omega
        refit = SetAside(product, reliability.tested, multipliers, omega=omega, dof=system.dof)
        noise = EXACT_CLOSURE
        if Part.BASELINES in parts:
            noise = _ROUNDING * traces(system.weights[Part.BASELINES].own).max()
        found = find_outliers(refit, len(refit), alpha, noise=noise)
        self.rest = GlobalTest(refit.omega if found.outlier.any() else system.omega, max(refit.dof, 0), alpha)
        *own, beyond = np.split(
            np.arange(len(refit)), np.cumsum([len(item.scale) for item in parts.values()])
        )
        self.tests = {part: found.take(rows) for part, rows in zip(parts, own)}
        self.faulty_setups: list[FaultySetup] = []
        if setups:
            self._blame(setups, found.take(beyond), multipliers[count:].reshape(-1, 3))

    def _blame(self, setups: Setups, found: OutlierTest, multipliers: Array) -> None:
        test = self.tests[Part.BASELINES]
        for index in np.flatnonzero(found.outlier).tolist():
            rows = setups.effects[:, [index]].nonzero()[0]
            error = -np.linalg.pinv(setups.hypotheses.blocks[index]) @ multipliers[index]  # ∇ = −S⁻¹λ
            self.faulty_setups.append(FaultySetup(int(setups.stations[index]), rows, error))
            test.t[rows], test.t_crit[rows], test.outlier[rows] = found.t[index], found.t_crit[index], True
            test.inseparable[rows] |= found.inseparable[index]

    @property
    def separable(self) -> dict[Part, Array]:
        """The outliers that the test can tell from all other observations."""
        return {part: test.outlier & ~test.inseparable for part, test in self.tests.items()}
