"""How right the verdict is with no settings, on the simulated sites of ``sites.py``.

"False" is the share of runs that call a point at rest moved, and "found" is the share of the movers of three
standard deviations or more that are called so. Both are at p_moved > 0.95, and for the release by ``sure``.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

import release
from measuring import api, peak, timed
from sites import AUTOMATIC, EVERYDAY, HARD, five_campaigns, names, simulate, two_epochs

FIRST_SEED = 1000  # the priors were chosen on seeds below 200
BANDS = (0.0, 0.05, 0.2, 0.5, 0.8, 0.95, 1.0)
OF_DOUBT = {"rival_explanation", "precision_overruled", "precision_optimistic", "datum_tilt", "datum_scale"}


@dataclass
class Tally:
    """Over the runs of one scenario."""

    false: list[bool] = field(default_factory=list)
    found: list[bool] = field(default_factory=list)
    warned: list[bool] = field(default_factory=list)
    untold: list[bool] = field(default_factory=list)  # false, with no finding that puts the verdict in doubt
    chances: list[float] = field(default_factory=list)
    truths: list[bool] = field(default_factory=list)

    def add(self, called: Any, sizes: Any, findings: Any = ()) -> None:
        self.false.append(called[sizes == 0].any())
        self.found += list(called[sizes >= 3])
        self.warned.append(bool(set(findings) - {"reference_moved"}))
        self.untold.append(self.false[-1] and not OF_DOUBT & set(findings))

    def __str__(self) -> str:
        found = f"{np.mean(self.found):.0%}" if self.found else "-"
        return f"false {np.mean(self.false):.0%}, found {found}"


def tally(name: str, runs: int, analyse: Callable[..., Any] = two_epochs, **options: Any) -> Tally:
    counts = Tally()
    for seed in range(FIRST_SEED, FIRST_SEED + runs):
        result, sizes = analyse(api, name, seed, **AUTOMATIC, **options)
        counts.add(result.verdict == 2, sizes, result.findings)
        counts.chances += list(result.p_moved)
        counts.truths += list(sizes > 0)
    return counts


def _released(name: str, runs: int) -> Tally:
    """With its defaults, but it estimates a precision that is not stated. A refusal finds nothing."""
    counts, library = Tally(), release.api()
    for seed in range(FIRST_SEED, FIRST_SEED + runs):
        site = simulate(name, seed)
        try:
            variance = "estimated" if site.sigmas is None else "stated"
            counts.add(two_epochs(library, name, seed, variance=variance)[0].is_sure, site.sizes)
        except library.GeoTLSError:
            counts.add(np.zeros(len(site.sizes), bool), site.sizes)
    return counts


def _calibration(tallies: list[Tally]) -> str:
    chances, truths = (
        np.concatenate([getattr(item, name) for item in tallies]) for name in ("chances", "truths")
    )
    bands = np.digitize(chances, BANDS[1:-1])
    return "mean p_moved, and the share that moved: " + "; ".join(
        f"{chances[bands == band].mean():.2f}, {truths[bands == band].mean():.2f} of {(bands == band).sum()}"
        for band in np.unique(bands)
    )


def _study(scenarios: Any, runs: int, **options: Any) -> str:
    tallies = {name: tally(name, runs, **options) for name in scenarios}
    lines = [
        f"{name}: {counts}, warned {np.mean(counts.warned):.0%}, false untold {np.mean(counts.untold):.0%}"
        for name, counts in tallies.items()
    ]
    return "\n  ".join([f"{runs} runs each", *lines, _calibration(list(tallies.values()))])


def everyday_sites() -> str:
    return _study(EVERYDAY, 100)


def hard_sites() -> str:
    return _study(HARD, 50)


def free_networks() -> str:
    """The same sites with full, singular covariances, in which neighbours share half of their errors."""
    return _study([*list(EVERYDAY)[:-1], "dam"], 40, free=True)


def campaign_sites() -> str:
    """The same sites with steady movement through five campaigns."""
    return _study([*list(EVERYDAY)[:-1], "dam", "no_precision"], 30, analyse=five_campaigns)


def released_verdicts() -> str:
    scenarios = [name for name in EVERYDAY | HARD if name != "points_200"]
    return "\n  ".join(["40 runs each", *(f"{name}: {_released(name, 40)}" for name in scenarios)])


def _series(seed: int, library: Any, datum: str) -> tuple[Any, Any]:
    """Three of eight references sink or slide as one, under an instrument whose orientation wanders."""
    random, days = np.random.default_rng(seed), np.arange("2022-01-01", "2022-07-20", dtype="datetime64[D]")
    places = random.uniform(-200, 200, (10, 3)) * [1, 1, 0.1]
    moving = np.append(places[:8, 0].argsort().argsort() < 3, [True, False])
    way = np.array([0, 0, -1.0]) if seed % 2 else np.array([0.6, 0.8, 0])
    moves = np.linspace(0, 0.008, len(days))[:, None] * way * moving[:, None, None]
    turns = random.normal(0, 1e-5, (len(days), 1)) * np.cross([0, 0, 1], places)[:, None]
    seen = random.normal(places[:, None] + moves + turns, 0.001).reshape(-1, 3)
    points = library.Points(seen, np.repeat(names(10), len(days)).tolist(), repeats=True)
    return library.analyze_series(points, np.tile(days, 10), reference=names(8), datum=datum), moving


def series_references() -> str:
    def right(library: Any, datum: str) -> float:
        runs = (_series(seed, library, datum) for seed in range(FIRST_SEED, FIRST_SEED + 30))
        return float(np.mean([not result.in_datum[moving].any() for result, moving in runs]))

    return (
        f"30 runs with no mover left in the datum: the release {right(release.api(), 'similarity'):.0%}, "
        f"the same settings now {right(api, 'similarity'):.0%}, automatic {right(api, 'automatic'):.0%}"
    )


def _analysis(library: Any, count: int, sliding: float, **options: Any) -> Callable[[], Any]:
    """Of a site of which the share ``sliding`` moves by six standard deviations."""
    random = np.random.default_rng(0)
    places = random.uniform(0, 1, (count, 3)) * [1000, 1000, 30]
    moves = (places[:, :1] < 1000 * sliding) * np.array([0.015, 0.005, -0.005])
    epochs = [
        library.Points(random.normal(seen, 0.002), names(count), 0.002) for seen in (places, places + moves)
    ]
    return lambda: library.analyze_deformation(*epochs, **options)


def automatic_speed() -> str:
    lines = []
    for count, sliding in ((20, 0.25), (200, 0.25), (2000, 0.25), (2000, 0.02), (2000, 0.0)):
        ours = timed(_analysis(api, count, sliding, **AUTOMATIC))[0]
        theirs = timed(_analysis(release.api(), count, sliding))[0]
        lines.append(
            f"{count} points, {sliding:.0%} slide: {ours:.2f} s, {ours / theirs:.1f} times the release"
        )
    lines.append(
        f"a free network of 22 points: {timed(lambda: two_epochs(api, 'dam', 0, True, **AUTOMATIC))[0]:.2f} s"
    )
    lines.append(f"100,000 points: {timed(_analysis(api, 100_000, 0.25, **AUTOMATIC), 1)[0]:.1f} s, {peak()}")
    return "\n  ".join(lines)


CASES = (
    everyday_sites,
    hard_sites,
    free_networks,
    campaign_sites,
    released_verdicts,
    series_references,
    automatic_speed,
)
