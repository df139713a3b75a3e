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
from sites import EVERYDAY, HARD, Simulated, simulate

AUTOMATIC = {"datum": "automatic", "variance": "automatic", "search": "probable"}
FIRST_SEED = 1000  # the priors were chosen on seeds below 200
YEARS = (2020.0, 2020.5, 2021.0, 2022.0, 2023.0)
BANDS = (0.0, 0.05, 0.2, 0.5, 0.8, 0.95, 1.0)
OF_DOUBT = {"rival_explanation", "precision_overruled", "precision_optimistic", "datum_tilt", "datum_scale"}


def _names(count: int) -> list[str]:
    return [f"P{row}" for row in range(count)]


def _precision(site: Simulated, rows: int) -> dict[str, Any]:
    if site.covariance is not None:
        return {"covariance": site.covariance}
    return {} if site.sigmas is None else {"sigmas": np.tile(site.sigmas, (rows, 1))}


def two_epochs(
    name: str, seed: int, free: bool = False, library: Any = api, **options: Any
) -> tuple[Any, Any]:
    """The result, and the true sizes of the movements."""
    site = simulate(name, seed, free=free)
    ids = _names(len(site.sizes))
    epochs = [library.Points(survey, ids, **_precision(site, len(ids))) for survey in site.surveys]
    return library.analyze_deformation(*epochs, reference=ids[: site.references], **options), site.sizes


def five_campaigns(name: str, seed: int, **options: Any) -> tuple[Any, Any]:
    site = simulate(name, seed, tuple((year - YEARS[0]) / (YEARS[-1] - YEARS[0]) for year in YEARS))
    ids, rows = _names(len(site.sizes)), np.vstack(site.surveys)
    points = api.Points(rows, ids * len(YEARS), **_precision(site, len(rows)), repeats=True)
    dates = np.repeat(YEARS, len(ids)).tolist()
    return api.estimate_velocities(points, dates, reference=ids[: site.references], **options), site.sizes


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
        result, sizes = analyse(name, seed, **AUTOMATIC, **options)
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
            counts.add(two_epochs(name, seed, library=library, variance=variance)[0].is_sure, site.sizes)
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


def _study(names: Any, runs: int, **options: Any) -> str:
    tallies = {name: tally(name, runs, **options) for name in names}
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
    names = [name for name in EVERYDAY | HARD if name != "points_200"]
    return "\n  ".join(["40 runs each", *(f"{name}: {_released(name, 40)}" for name in names)])


def _large_site(count: int, library: Any) -> list[Any]:
    """A quarter of it slides by six standard deviations."""
    random = np.random.default_rng(0)
    places = random.uniform(0, 1, (count, 3)) * [1000, 1000, 30]
    moves = (places[:, :1] < 250) * np.array([0.015, 0.005, -0.005])
    return [
        library.Points(random.normal(seen, 0.002), _names(count), 0.002) for seen in (places, places + moves)
    ]


def automatic_speed() -> str:
    lines = []
    for count in (20, 200, 2000):
        ours, theirs = _large_site(count, api), _large_site(count, release.api())
        seconds = timed(lambda: api.analyze_deformation(*ours, **AUTOMATIC))[0]  # noqa: B023
        before = timed(lambda: release.api().analyze_deformation(*theirs))[0]  # noqa: B023
        lines.append(f"{count} points {seconds:.2f} s, {seconds / before:.1f} times the release's search")
    lines.append(
        f"a free network of 22 points {timed(lambda: two_epochs('dam', 0, True, **AUTOMATIC))[0]:.2f} s"
    )
    epochs = _large_site(100_000, api)
    seconds = timed(lambda: api.analyze_deformation(*epochs, **AUTOMATIC), 1)[0]
    return "; ".join([*lines, f"100,000 points {seconds:.1f} s, {peak()}"])


CASES = (everyday_sites, hard_sites, free_networks, campaign_sites, released_verdicts, automatic_speed)
