"""The average over all explanations, by importance sampling around the peaks."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...numerics.linalg import Array, multiply, transposed
from .climbing import Peaks
from .evidence import Evidence
from .likelihood import Explanations, States, likelihood, log_prior

_DRAWS, _WORK = (200, 600), 30_000  # how many explanations are drawn: about this work over the points
_WIDER = 1.3  # the variance of the draws over that of a peak, which takes the states as known
_FLATTER = 0.5  # the power of the peaks' probabilities by which the draws are shared out
_NARROW, _BROAD = 50.0, 1.0  # the weights that two kinds of draws add to the factors' own, from the prior


class Posterior(NamedTuple):
    """Explanations, with the points' states in each and weights that add up to 1."""

    explanations: Explanations
    states: States
    weights: Array


class _Sampler:
    """Around each peak the log factors are normal, and so are the parameters, in units of the factors."""

    def __init__(self, evidence: Evidence, peaks: Peaks) -> None:
        self.centres, self.parts = peaks.explanations, evidence.layout.parts
        self.used = self.centres.columns(evidence)
        self.roots = np.linalg.cholesky(peaks.normals / _WIDER)
        prior = np.einsum("mpp->mp", evidence.factor_prior.near(self.centres.log_factors)[0])
        # The prior has a narrow top on a broad foot, and few degrees of freedom leave both possible.
        broad = prior if evidence.belief.variance == "stated" else np.minimum(prior, _BROAD)
        self.deviations = np.sqrt(_WIDER / (2 * peaks.dof + np.array([prior / 2, broad])))  # (2, peaks, p)

    def draw(self, owners: Array, generator: np.random.Generator) -> Explanations:
        centres = self.centres.take(owners)
        steps = self.deviations[np.arange(len(owners)) % 2, owners]
        steps = steps * generator.normal(size=steps.shape)
        noise = generator.normal(size=centres.parameters.shape)
        noise = multiply(transposed(np.linalg.inv(self.roots))[owners], noise) * self.used[owners]
        return centres._replace(
            parameters=centres.parameters + noise * np.exp(steps[:, self.parts]),
            log_factors=centres.log_factors + steps,
        )

    def log_density(self, peak: int, drawn: Explanations) -> Array:
        """With which one peak draws explanations that have its datum and its number of groups."""
        used, deviations = self.used[peak], self.deviations[:, peak, None]
        steps = drawn.log_factors - self.centres.log_factors[peak]
        of_factors = -((steps / deviations) ** 2 / 2 + np.log(deviations)).sum(axis=2)
        stretch = steps[:, self.parts]
        noise = ((drawn.parameters - self.centres.parameters[peak]) * np.exp(-stretch)) @ self.roots[peak]
        height = (np.log(np.diag(self.roots[peak])) - math.log(2 * math.pi) / 2) @ used
        return np.logaddexp(*of_factors) + height - stretch @ used - (noise**2).sum(axis=1) / 2


def averaged(evidence: Evidence, peaks: Peaks) -> Posterior:
    """A draw's weight is its probability over the density of all peaks together, so peaks may overlap."""
    sampler, centres = _Sampler(evidence, peaks), peaks.explanations
    shares = np.exp(_FLATTER * (peaks.scores - peaks.scores.max()))
    counts = 2 * np.ceil(np.clip(_WORK / len(evidence), *_DRAWS) / 2 * shares / shares.sum()).astype(int)
    drawn = sampler.draw(np.repeat(np.arange(len(counts)), counts), np.random.default_rng(0))
    density = np.full(counts.sum(), -np.inf)
    for peak, count in enumerate(counts):
        alike = (drawn.datums == centres.datums[peak]) & (drawn.groups == centres.groups[peak])
        own = math.log(count) + sampler.log_density(peak, drawn.take(alike))
        density[alike] = np.logaddexp(density[alike], own)
    logs, states = likelihood(evidence, drawn)
    logs += log_prior(evidence, drawn) - density
    weights = np.exp(logs - logs.max())
    return Posterior(drawn, states, weights / weights.sum())
