"""How often a verdict is wrong with no warning, and how often good data get one.

Each case is a new random site, 1 km wide and 30 m high, surveyed with 2, 2 and 4 mm. The tests run the same
functions on fewer cases.
"""

from __future__ import annotations

import importlib
import time
import tracemalloc
from typing import Any, Callable

import numpy as np

import harness

harness.register()
api: Any = importlib.import_module("geotls.geotls_plugin")

SIGMAS = np.array([0.002, 0.002, 0.004])
SITE = np.array([1000.0, 1000.0, 30.0])
CASES_PER_KIND = 400
YEARS = (2020.0, 2020.5, 2021.0, 2022.0, 2023.0)

AUTOMATIC: dict[str, Any] = {"datum": "automatic", "variance": "automatic", "search": "probable"}

# The findings that fit a fault. A refusal always does.
OF_THE_DATUM = ("rival_explanation", "follows_neighbours", "reference_unchecked", "datum_tilt")
# The warning of too much scatter names two causes. One is that many reference points moved a little.
OF_THE_PRECISION = ("precision_optimistic", "precision_overruled")
OF_DATUM_OR_SCATTER = (*OF_THE_DATUM, *OF_THE_PRECISION)

Random = np.random.Generator
Comparison = Callable[..., Any]


def site(random: Random, count: int) -> Any:
    return random.uniform(0, 1, (count, 3)) * SITE


def names(count: int) -> list[str]:
    return [f"P{row}" for row in range(count)]


def two_epochs(random: Random, places: Any, moves: Any, stated: Any = SIGMAS, **options: Any) -> Any:
    """The result, or the text of the refusal."""
    sigmas = None if stated is None else np.tile(stated, (len(places), 1))
    epochs = [
        api.Points(random.normal(truth, SIGMAS), names(len(places)), sigmas)
        for truth in (places, places + moves)
    ]
    try:
        return api.analyze_deformation(*epochs, **options)
    except api.GeoTLSError as error:
        return str(error)


def five_campaigns(random: Random, places: Any, moves: Any, stated: Any = SIGMAS, **options: Any) -> Any:
    """The same for velocities, with ``moves`` spread evenly over the campaigns."""
    shares = (np.array(YEARS) - YEARS[0]) / (YEARS[-1] - YEARS[0])
    seen = np.vstack([random.normal(places + share * moves, SIGMAS) for share in shares])
    sigmas = None if stated is None else np.tile(stated, (len(seen), 1))
    points = api.Points(seen, names(len(places)) * len(YEARS), sigmas, repeats=True)
    try:
        return api.estimate_velocities(points, np.repeat(YEARS, len(places)).tolist(), **options)
    except api.GeoTLSError as error:
        return str(error)


def told(result: Any, codes: tuple[str, ...]) -> bool:
    return isinstance(result, str) or any(code in result.findings for code in codes)


def is_wrong(result: Any, moving: Any) -> bool:
    """Refused; a mover in the datum or missed; or more than a quarter of the resting points flagged."""
    if isinstance(result, str):
        return True
    missed = (result.in_datum | ~result.is_moved)[moving].any()
    return bool(missed or result.is_moved[~moving].mean() > 0.25)


def _rates(cases: int, seed: int, case: Callable[[Random], tuple[Any, ...]]) -> Any:
    random = np.random.default_rng(seed)
    return np.mean([case(random) for _ in range(cases)], axis=0)


def _sinking(result: Any, moving: Any, fitting: tuple[str, ...] = OF_THE_DATUM) -> tuple[bool, bool]:
    wrong = is_wrong(result, moving)
    return wrong, wrong and not told(result, fitting)


def one_of_four_sinks(cases: int, compare: Comparison = two_epochs, **options: Any) -> Any:
    """By 50 mm, beside eight points at rest. The shares that are wrong, and wrong with no fitting warning."""

    def case(random: Random) -> tuple[bool, bool]:
        moving = np.arange(12) == 0
        moves = np.outer(moving, [0, 0, -0.050])
        return _sinking(compare(random, site(random, 12), moves, reference=names(4), **options), moving)

    return _rates(cases, 1, case)


def one_side_sinks(
    cases: int, compare: Comparison = two_epochs, fitting: tuple[str, ...] = OF_THE_DATUM, **options: Any
) -> Any:
    """Seven of twenty points by 28 mm, with no reference points named. The same two shares."""

    def case(random: Random) -> tuple[bool, bool]:
        places = site(random, 20)
        moving = places[:, 0].argsort().argsort() < 7
        return _sinking(compare(random, places, np.outer(moving, [0, 0, -0.028]), **options), moving, fitting)

    return _rates(cases, 2, case)


def too_optimistic(cases: int, compare: Comparison = two_epochs, references: int = 8, **options: Any) -> Any:
    """Three times, with 24 points at rest. The same two shares."""

    def case(random: Random) -> tuple[bool, bool]:
        result = compare(random, site(random, 24), 0.0, SIGMAS / 3, reference=names(references), **options)
        wrong = is_wrong(result, np.zeros(24, bool))
        return wrong, wrong and not told(result, OF_THE_PRECISION)

    return _rates(cases, 3, case)


def _forty_millimetres(random: Random, moving: Any, direction: str = "any") -> Any:
    ways = random.normal(size=(len(moving), 3)) if direction == "any" else np.array([[0.0, 0.0, -1.0]])
    return 0.040 * ways / np.linalg.norm(ways, axis=1, keepdims=True) * moving[:, None]


def good_data(cases: int, compare: Comparison = two_epochs, **options: Any) -> Any:
    """Eight references, twelve points at rest, and four movers.

    The shares with any warning or refusal, and with another than that of a reference which fails by chance.
    """

    def case(random: Random) -> tuple[bool, bool]:
        moves = _forty_millimetres(random, np.arange(24) >= 20)
        result = compare(random, site(random, 24), moves, reference=names(8), **options)
        findings = {"refused"} if isinstance(result, str) else set(result.findings)
        return bool(findings), bool(findings - {"reference_moved"})

    return _rates(cases, 4, case)


def no_precision(
    cases: int, compare: Comparison = two_epochs, references: int = 8, direction: str = "any"
) -> Any:
    """Four of 24 points move 40 mm. The shares of movers found, and of resting object points flagged."""
    moving = np.arange(24) >= 20

    def case(random: Random) -> tuple[float, float]:
        moves = _forty_millimetres(random, moving, direction)
        result = compare(
            random, site(random, 24), moves, None, reference=names(references), variance="estimated"
        )
        if isinstance(result, str):
            return 0.0, 0.0
        return result.is_moved[moving].mean(), result.is_moved[references:20].mean()

    return _rates(cases, 5, case)


def nothing_moves(cases: int, compare: Comparison = two_epochs, references: int = 8, **options: Any) -> Any:
    """Among 100 points: the shares of cases in which ``moved``, and in which ``sure``, is empty."""

    def case(random: Random) -> tuple[bool, bool]:
        result = compare(random, site(random, 100), 0.0, reference=names(references), **options)
        return not result.moved, not result.sure

    return _rates(cases, 6, case)


def _study(compare: Comparison, cases: int) -> str:
    faults = {
        "one of four references sinks 50 mm": one_of_four_sinks(cases, compare),
        "the same with DATUM 4": one_of_four_sinks(cases, compare, datum="levelled"),
        "7 of 20 points on one side sink 28 mm": one_side_sinks(cases, compare),
        "the same 7 with DATUM 4": one_side_sinks(cases, compare, datum="levelled"),
        "the same, counting the warning of scatter": one_side_sinks(
            cases, compare, OF_DATUM_OR_SCATTER, datum="levelled"
        ),
        "precision three times too optimistic, eight references": too_optimistic(cases, compare),
        "the same with none named": too_optimistic(cases, compare, references=0),
    }
    lines = [f"{cases} cases each"]
    lines += [
        f"{name}: wrong {wrong:.1%}, with no fitting warning {silent:.1%}"
        for name, (wrong, silent) in faults.items()
    ]
    lines.append(f"good data with a warning: {good_data(cases, compare)[0]:.1%}")
    lines.append(f"the same with VARIANCE 1: {good_data(cases, compare, variance='estimated')[0]:.1%}")
    for references in (8, 0):
        for direction in ("any", "down"):
            found, flagged = no_precision(cases, compare, references, direction)
            lines.append(
                f"no precision, {references} references named, direction {direction}: "
                f"movers found {found:.1%}, resting points flagged {flagged:.1%}"
            )
        unmoved, unsure = nothing_moves(cases, compare, references)
        lines.append(
            f"100 resting points, {references} named: MOVED empty {unmoved:.1%}, SURE empty {unsure:.1%}"
        )
    return "\n  ".join(lines)


def verdict_study() -> str:
    return _study(two_epochs, CASES_PER_KIND)


def automatic_verdict_study() -> str:
    """The same faults with the automatic choices."""
    faults = (one_of_four_sinks, one_side_sinks, too_optimistic)
    lines = [f"{fault.__name__}: wrong {fault(200, **AUTOMATIC)[0]:.1%}" for fault in faults]
    return "; ".join(
        ["200 cases each", *lines, f"good data with a warning: {good_data(200, **AUTOMATIC)[0]:.1%}"]
    )


def velocity_verdict_study() -> str:
    return _study(five_campaigns, CASES_PER_KIND // 8)


def held_fixed() -> str:
    """A point with a standard deviation of 0 in both inputs, against the same run without it."""
    random = np.random.default_rng(7)
    places = site(random, 20_000)
    surveys = [random.normal(places, SIGMAS) for _ in range(2)]
    lines = []
    for call in (api.analyze_deformation, api.estimate_transformation):
        costs = []
        for fixed in (False, True):
            sigmas = np.tile(SIGMAS, (len(places), 1))
            sigmas[0] *= not fixed
            inputs = [api.Points(np.vstack([places[:1], seen[1:]]), sigmas=sigmas) for seen in surveys]
            tracemalloc.start()
            start = time.process_time()
            call(*inputs)
            costs.append((time.process_time() - start, tracemalloc.get_traced_memory()[1]))
            tracemalloc.stop()
        seconds, memory = np.divide(costs[1], costs[0])
        lines.append(f"{call.__name__}: {seconds:.1f} times the time, {memory:.1f} times the memory")
    return "20,000 points, one held fixed: " + "; ".join(lines)


CASES = (verdict_study, automatic_verdict_study, velocity_verdict_study, held_fixed)
