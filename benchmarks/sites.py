"""Simulated sites whose truth is known, for the studies of the verdict.

Sizes of movement are in standard deviations of a displacement. The first scenarios are everyday ones. The
hard ones break an assumption of the method, or have a geometry that it knows nothing of.
"""

from __future__ import annotations

import zlib
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
from scipy.spatial.transform import Rotation

Random = np.random.Generator
Array = Any

AUTOMATIC = {"datum": "automatic", "variance": "automatic", "search": "probable"}
YEARS = (2020.0, 2020.5, 2021.0, 2022.0, 2023.0)


@dataclass
class Ground:
    """Points about the origin, and their movements. ``unit`` is a displacement's standard deviation."""

    random: Random
    extent: Array
    places: Array
    unit: Array
    moves: Array
    flat: bool

    def direction(self, steep: float = 1.0) -> Array:
        way = self.random.normal(size=3) * [1, 1, steep * (not self.flat)]
        return way / np.linalg.norm(way)

    def downhill(self) -> Array:
        east, north, up = self.direction(0.4)
        return np.array([east, north, -abs(up)]) * self.unit

    def one_side(self) -> Array:
        return np.argsort(self.places @ self.direction(0))


Mover = Callable[[Ground], None]


def scattered(count: int, sizes: tuple[float, float], first: int = 0) -> Mover:
    def move(ground: Ground) -> None:
        free = first + np.flatnonzero(~ground.moves[first:].any(axis=1))
        for row in ground.random.choice(free, count, replace=False):
            ground.moves[row] = ground.direction() * ground.unit * ground.random.uniform(*sizes)

    return move


def block(count: int, sizes: tuple[float, float], graded: bool = False, both_sides: bool = False) -> Mover:
    def move(ground: Ground) -> None:
        order = ground.one_side()
        for rows in (order[:count], order[-count:])[: 1 + both_sides]:
            ground.moves[rows] = ground.downhill() * ground.random.uniform(
                *sizes, (count if graded else 1, 1)
            )

    return move


def sinking(count: int, depth: float) -> Mover:
    def move(ground: Ground) -> None:
        ground.moves[ground.one_side()[:count], 2] = -depth

    return move


def reference_sinks(ground: Ground) -> None:
    ground.moves[ground.random.integers(4), 2] = -0.050


def bowl(ground: Ground) -> None:
    """30 to 80 mm deep, with a rim, and drawing the points inwards."""
    offsets = (ground.places - ground.random.uniform(-0.3, 0.3, 3) * ground.extent)[:, :2]
    offsets /= ground.extent[0] * ground.random.uniform(0.28, 0.38)
    inside = np.clip(1 - (offsets**2).sum(axis=1, keepdims=True), 0, 1)
    ground.moves -= ground.random.uniform(0.03, 0.08) * np.hstack([offsets * inside / 2, inside**2])


def dam(ground: Ground) -> None:
    """All but six references lie on a crest, which bends downstream by 4 to 15 standard deviations."""
    along = np.linspace(-0.9, 0.9, len(ground.places) - 6)
    ground.places[6:] = np.column_stack([150 * along, 40 * along**2, np.full(len(along), 10.0)])
    ground.moves[6:, 1] = -ground.unit[1] * ground.random.uniform(4, 15) * (1 - along**2)


def valley(ground: Ground) -> None:
    """A strip through the middle of the site creeps."""
    rows = ground.one_side()[9:15]
    ground.moves[rows] = ground.downhill() * ground.random.uniform(4, 10, (len(rows), 1))


def turning_block(ground: Ground) -> None:
    """Seven points turn about one of them, by 6 to 20 standard deviations at the far end."""
    rows = ground.one_side()[:7]
    arms = np.cross([0, 0, 1], ground.places[rows] - ground.places[rows[0]])
    ground.moves[rows] = (
        arms / np.linalg.norm(arms, axis=1).max() * ground.unit[0] * ground.random.uniform(6, 20)
    )


@dataclass(frozen=True)
class Scenario:
    """``wrong`` is how much the precision flatters the plane and the heights; None if none is stated."""

    movers: tuple[Mover, ...] = ()
    count: int = 20
    axes: tuple[int, ...] = (0, 1, 2)
    references: int = 0
    sigmas: tuple[float, float] | None = None
    datum: str = ""
    wrong: tuple[float, float] | None = (1.0, 1.0)
    noise: str = "white"
    options: dict[str, Any] = field(default_factory=dict)


_SMALL, _USUAL = (3, 8), (5, 20)
_ONE_SINKS = (reference_sinks, scattered(2, _USUAL, first=4))
EVERYDAY = {
    "still": Scenario(),
    "ref_sinks": Scenario(_ONE_SINKS, 10, references=4, sigmas=(2, 4)),
    "seven_sink": Scenario((sinking(7, 0.028),), sigmas=(2, 4)),
    "block_3_8": Scenario((block(8, _SMALL),)),
    "block_3_8_2d": Scenario((block(8, _SMALL),), axes=(0, 1)),
    "block_8_30": Scenario((block(8, (8, 30)),)),
    "scattered": Scenario((scattered(6, (3, 15)),)),
    "bowl": Scenario((bowl,), 30),
    "datum_shift": Scenario((scattered(4, _USUAL),), datum="translation"),
    "datum_turn": Scenario((block(6, _USUAL),), datum="levelled"),
    "datum_seven": Scenario((block(6, _USUAL),), datum="similarity"),
    "optimistic_3x": Scenario((scattered(4, _USUAL),), wrong=(3, 3)),
    "heights_3x": Scenario((scattered(4, _USUAL),), wrong=(1, 3)),
    "points_200": Scenario((block(50, _SMALL), scattered(10, _SMALL)), 200, datum="levelled"),
}
HARD = {
    "no_precision": Scenario((scattered(4, _USUAL),), datum="levelled", wrong=None),
    "heights_only": Scenario((sinking(6, 0.028),), axes=(2,), sigmas=(2, 4)),
    "four_alone": Scenario((reference_sinks,), 4, references=4, sigmas=(2, 4)),
    "six_still_seven": Scenario(count=6, datum="similarity"),
    "sink_and_tilt": Scenario((sinking(7, 0.028),), sigmas=(2, 4), datum="similarity"),
    "twelve_scatter": Scenario((scattered(12, _SMALL),)),
    "twelve_graded": Scenario((block(12, _SMALL, graded=True),)),
    "twelve_rigid": Scenario((block(12, (8, 30)),)),
    "two_blocks": Scenario((block(4, (4, 12), both_sides=True),)),
    "turning_block": Scenario((turning_block,)),
    "valley": Scenario((valley,), 24),
    "dam": Scenario((dam,), 22, references=6, datum="levelled"),
    "all_objects_move": Scenario((scattered(26, _USUAL, first=4),), 30, references=4, wrong=None),
    "fixed_control": Scenario((scattered(3, _USUAL, first=5),), noise="control", wrong=None),
    "heavy_tails": Scenario(noise="heavy"),
    "hidden_correlation": Scenario(noise="hidden"),
}
SCENARIOS = EVERYDAY | HARD


@dataclass
class Simulated:
    """``surveys`` are coordinates. ``covariance`` is that of one survey, and None for uncorrelated points."""

    surveys: list[Array]
    sigmas: Array | None
    covariance: Array | None
    sizes: Array
    references: int


def _in_other_datum(random: Random, places: Array, datum: str) -> Array:
    if not datum:
        return places
    angles, scale = random.normal(0, 30e-6, 3), random.normal(0, 30e-6)
    if datum != "similarity":
        turn = random.choice([-1, 1]) * 10 ** random.uniform(-4.5, -3)
        angles, scale = np.array([0, 0, turn * (datum == "levelled")]), 0.0
    return (1 + scale) * Rotation.from_rotvec(angles).apply(places) + random.normal(0, 0.05, 3)


def _correlations(places: Array) -> Array:
    """Half of the variance is shared with the neighbours, as in an adjusted network."""
    gaps = np.linalg.norm(places[:, None] - places, axis=2)
    return (np.eye(len(places)) + np.exp(-3 * gaps / np.ptp(places[:, 0]))) / 2


def _free_network(places: Array, axes: list[int]) -> Array:
    """The S-matrix of the minimum trace, for a shift and a turn about the vertical."""
    turn = np.cross([0, 0, 1], places - places.mean(axis=0))[:, axes].reshape(-1, 1)
    design = np.hstack([np.tile(np.eye(len(axes)), (len(places), 1)), turn])
    return np.eye(len(design)) - design @ np.linalg.pinv(design)


def simulate(name: str, seed: int, shares: tuple[float, ...] = (0.0, 1.0), free: bool = False) -> Simulated:
    """A survey at each of the ``shares`` of the movement. ``free`` makes each a correlated free network."""
    scenario, random = SCENARIOS[name], np.random.default_rng([zlib.crc32(name.encode()), seed])
    count, axes = scenario.count, list(scenario.axes)
    extent = random.uniform(300, 1000) * np.array([1, random.uniform(0.6, 1), 0.03])
    places = random.uniform(-0.5, 0.5, (count, 3)) * extent
    if named := scenario.references:  # around the site
        angles = 2 * np.pi * (np.arange(named) + random.uniform(-0.2, 0.2, named)) / named
        places[:named, :2] = 0.6 * extent[:2] * np.column_stack([np.cos(angles), np.sin(angles)])
    plane = random.uniform(2, 3)
    sigmas = 1e-3 * np.array(scenario.sigmas or (plane, min(5, plane * random.uniform(1, 2))))[[0, 0, 1]]
    ground = Ground(random, extent, places, np.sqrt(2) * sigmas, np.zeros((count, 3)), flat=2 not in axes)
    for mover in scenario.movers:
        mover(ground)

    correlations = _correlations(places) if free or scenario.noise == "hidden" else np.eye(count)
    surveys = []
    for share in shares:
        errors = (
            random.standard_t(4, (count, 3)) / np.sqrt(2)
            if scenario.noise == "heavy"
            else random.normal(size=(count, 3))
        )
        errors = np.linalg.cholesky(correlations) @ errors * sigmas
        errors[:5] *= scenario.noise != "control"
        offsets = share * ground.moves + errors
        if free:
            offsets[:, axes] = (_free_network(places, axes) @ offsets[:, axes].ravel()).reshape(count, -1)
        surveys.append(
            _in_other_datum(random, places + offsets, scenario.datum * bool(share))
            + np.array([2000, 5000, 100])
        )
    stated = None if scenario.wrong is None else (sigmas / np.array(scenario.wrong)[[0, 0, 1]])[axes]
    covariance = None
    if free and stated is not None:
        change = _free_network(places, axes)
        covariance = change @ np.kron(correlations, np.diag(stated**2)) @ change.T
    sizes = np.linalg.norm(ground.moves / ground.unit, axis=1)
    return Simulated([survey[:, axes] for survey in surveys], stated, covariance, sizes, named)


def names(count: int) -> list[str]:
    return [f"P{row}" for row in range(count)]


def _precision(site: Simulated, rows: int) -> dict[str, Any]:
    if site.covariance is not None:
        return {"covariance": site.covariance}
    return {} if site.sigmas is None else {"sigmas": np.tile(site.sigmas, (rows, 1))}


def two_epochs(api: Any, name: str, seed: int, free: bool = False, **options: Any) -> tuple[Any, Any]:
    """The result, and the true sizes of the movements."""
    site = simulate(name, seed, free=free)
    ids = names(len(site.sizes))
    epochs = [api.Points(survey, ids, **_precision(site, len(ids))) for survey in site.surveys]
    return api.analyze_deformation(*epochs, **{"reference": ids[: site.references], **options}), site.sizes


def five_campaigns(api: Any, name: str, seed: int, **options: Any) -> tuple[Any, Any]:
    site = simulate(name, seed, tuple((year - YEARS[0]) / (YEARS[-1] - YEARS[0]) for year in YEARS))
    ids, rows = names(len(site.sizes)), np.vstack(site.surveys)
    points = api.Points(rows, ids * len(YEARS), **_precision(site, len(rows)), repeats=True)
    dates = np.repeat(YEARS, len(ids)).tolist()
    return api.estimate_velocities(
        points, dates, **{"reference": ids[: site.references], **options}
    ), site.sizes
