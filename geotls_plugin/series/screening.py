"""The look at a series before it is fitted: which epochs to use, how much each weighs, and where it steps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..numerics.linalg import Array
from .choices import SOLVABLE, Settings, first_epochs_after, has_season
from .spikes import FEWEST_EPOCHS, SPIKE, find_spikes, noisiness, safe_scatter, usual_scatter, without_trend
from .steps import SHORTEST_LEVEL, find_jumps, find_shifts, lasts_a_day, outruns_its_gap
from .trajectory import Terms

MOST_STEPS = 40  # found ones, for each point


def _plain_fit(days: Array, values: Array, terms: Terms) -> tuple[Array, Array]:
    """The sizes of the steps and the residuals, by ordinary least squares."""
    design = terms.design(days)
    parameters = np.linalg.lstsq(design.T @ design, design.T @ values, rcond=SOLVABLE**2)[0]
    return parameters[terms.step_columns], values - design @ parameters


def _candidates(days: Array, values: Array, sigmas: Array, terms: Terms) -> list[int]:
    """Possible steps. They may coincide with the known ones, which are those of ``terms``."""
    rows = find_jumps(days, values, sigmas, MOST_STEPS)
    taken = np.searchsorted(days, terms.steps).tolist()
    for passes_left in (2, 1, 0):  # a step can hide a smaller one beside it
        every = sorted({*rows, *taken})
        sizes, residuals = _plain_fit(days, values, replace(terms, steps=tuple(days[every])))
        count = len(rows)
        for row in find_shifts(residuals, sigmas.min(axis=0), MOST_STEPS - count) if passes_left else ():
            if all(abs(row - other) >= SHORTEST_LEVEL for other in rows + taken):
                rows.append(row)
        if len(rows) == count:
            break
    level = residuals + (np.arange(len(days))[:, None] >= every) @ sizes
    return [
        row
        for row in rows
        if outruns_its_gap(days, residuals, row, sizes[every.index(row)])
        and lasts_a_day(days, level, residuals, row)
    ]


def _straddling(values: Array, sigmas: Array, row: int) -> list[int]:
    """The epochs next to a step that lie between its two levels, as the day of an earthquake does."""
    before = np.median(values[max(row - 4, 0) : row - 1], axis=0)
    after = np.median(values[row + 1 : row + 4], axis=0)
    pairs = ((row - 1, before), (row, after))
    return [epoch for epoch, level in pairs if (np.abs(values[epoch] - level) > SPIKE * sigmas[epoch]).any()]


class Screened(NamedTuple):
    """Which epochs to use, their weights, a usual one's scatter (k,), and the days of possible new steps."""

    used: Array
    weights: Array
    scatter: Array
    found: list[float]


def screen(days: Array, values: Array, known: Sequence[float], settings: Settings) -> Screened:
    scatter = usual_scatter(days, values)
    if len(days) < FEWEST_EPOCHS:
        return Screened(np.ones(len(days), bool), np.ones(len(days)), scatter, [])
    noisy = noisiness(days, values, scatter)
    sigmas = noisy[:, None] * scatter
    used = ~find_spikes(days, values, safe_scatter(sigmas, len(days)))
    if used.sum() < max(FEWEST_EPOCHS, len(days) / 2):
        return Screened(np.ones(len(days), bool), noisy**-2, scatter, [])
    found = []
    if settings.find_steps:
        kept = np.flatnonzero(used)
        days, values, sigmas = days[kept], values[kept], sigmas[kept]
        stated = tuple(first_epochs_after(days, known))
        terms = Terms(days[0], days[-1], has_season(days, settings.seasonal), stated)
        taken = np.searchsorted(days, stated)
        level = without_trend(days, values)
        for row in _candidates(days, values, sigmas, terms):
            if len(near := taken[np.abs(taken - row) < SHORTEST_LEVEL]):
                # It is the known step, dated a little early or late: the epochs between are in doubt.
                used[kept[min(row, near[0]) : max(row, near[0])]] = False
            else:
                used[kept[_straddling(level, safe_scatter(sigmas, len(days)), row)]] = False
                found.append(float(days[row]))
    return Screened(used, noisy**-2, scatter, found)
