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
_EFFECTIVE, _MORE = 0.15, 4  # if they count for less than this share, so many times more are drawn
_WIDER = 1.3  # the variance of the draws over that of a peak, which takes the states as known
_FLATTER = 0.5  # the power of the peaks' probabilities by which the draws are shared out
# Every other draw is bold. Its factors' prior has at most this weight, and its groups stray so much further.
_BOLD_WEIGHT, _BOLD_GROUPS = 1.0, 1.8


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
        broad = prior if evidence.belief.variance == "stated" else np.minimum(prior, _BOLD_WEIGHT)
        self.deviations = np.sqrt(_WIDER / (2 * peaks.dof + np.array([prior / 2, broad])))  # (2, peaks, p)
        self.stretches = np.zeros((2, len(self.parts)))
        self.stretches[1, evidence.layout.common :] = math.log(_BOLD_GROUPS)

    def draw(self, owners: Array, generator: np.random.Generator) -> Explanations:
        centres, bold = self.centres.take(owners), np.arange(len(owners)) % 2
        steps = self.deviations[bold, owners]
        steps = steps * generator.normal(size=steps.shape)
        noise = generator.normal(size=centres.parameters.shape)
        noise = multiply(transposed(np.linalg.inv(self.roots))[owners], noise) * self.used[owners]
        return centres._replace(
            parameters=centres.parameters + noise * np.exp(steps[:, self.parts] + self.stretches[bold]),
            log_factors=centres.log_factors + steps,
        )

    def log_density(self, peak: int, drawn: Explanations) -> Array:
        """With which one peak draws explanations that have its datum and its number of groups."""
        used, deviations = self.used[peak], self.deviations[:, peak, None]
        steps = drawn.log_factors - self.centres.log_factors[peak]
        of_factors = -((steps / deviations) ** 2 / 2 + np.log(deviations)).sum(axis=2)
        stretch = steps[:, self.parts] + self.stretches[:, None]
        noise = ((drawn.parameters - self.centres.parameters[peak]) * np.exp(-stretch)) @ self.roots[peak]
        height = (np.log(np.diag(self.roots[peak])) - math.log(2 * math.pi) / 2) @ used
        return height + np.logaddexp(*(of_factors - stretch @ used - (noise**2).sum(axis=2) / 2))


def _sampled(evidence: Evidence, sampler: _Sampler, scores: Array, draws: float) -> tuple[Posterior, Array]:
    """A draw's weight is its probability over the density of all peaks together, so peaks may overlap.

    Also returns the weight that each peak's draws have.
    """
    shares, centres = np.exp(_FLATTER * (scores - scores.max())), sampler.centres
    counts = 2 * np.ceil(draws / 2 * shares / shares.sum()).astype(int)
    owners = np.repeat(np.arange(len(counts)), counts)
    drawn, density = sampler.draw(owners, np.random.default_rng(0)), np.full(len(owners), -np.inf)
    for peak, count in enumerate(counts):
        alike = (drawn.datums == centres.datums[peak]) & (drawn.groups == centres.groups[peak])
        own = math.log(count) + sampler.log_density(peak, drawn.take(alike))
        density[alike] = np.logaddexp(density[alike], own)
    logs, states = likelihood(evidence, drawn)
    logs += log_prior(evidence, drawn) - density
    weights = np.exp(logs - np.logaddexp.reduce(logs))
    return Posterior(drawn, states, weights), np.bincount(owners, weights)


def averaged(evidence: Evidence, peaks: Peaks) -> Posterior:
    sampler, draws = _Sampler(evidence, peaks), float(np.clip(_WORK / len(evidence), *_DRAWS))
    posterior, masses = _sampled(evidence, sampler, peaks.scores, draws)
    if 1 / (posterior.weights @ posterior.weights) >= _EFFECTIVE * draws:
        return posterior
    # A few draws carry all the weight. Take more, and share them out by what was learnt.
    scores = np.log(masses + np.exp(peaks.scores - np.logaddexp.reduce(peaks.scores)))
    return _sampled(evidence, sampler, scores, _MORE * draws)[0]
