"""The settings, test fields and results that displacements and velocities share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.deformation.datum import DATUMS, datum_label
from ...geotls_plugin.deformation.motion import Motion
from ...geotls_plugin.deformation.search import SEARCHES
from ...geotls_plugin.i18n import listed, tr
from ...geotls_plugin.numerics.linalg import Array
from .. import parameters as p
from ..run import Run


def reference() -> p.Parameter:
    return p.text(
        "REFERENCE",
        tr("Reference points"),
        tr(
            "The ids of the points believed to be stable, separated by commas. If empty, the stable points "
            "are sought among all."
        ),
    )


def usual_settings() -> Iterator[p.Parameter]:
    yield reference()
    yield p.number(
        "SIGMA",
        tr("Standard deviation of a coordinate (m)"),
        tr(
            "For an epoch that has no precision of its own, such as 0.005 for 5 mm. The tests are only as "
            "good as this figure."
        ),
        None,
    )
    yield p.choice(
        "DATUM",
        tr("What may differ between the epochs"),
        tr(
            "The change of datum that is fitted through the stable points and taken out. Choose 'Nothing' "
            "only where all surveys rest on the same fixed control."
        ),
        map(datum_label, DATUMS),
    )


def rare_settings() -> Iterator[p.Parameter]:
    search = p.choice(
        "SEARCH",
        tr("Search for stable points"),
        tr(
            "How the stable points are found among the reference points. The largest congruent set also "
            "works where many points slid together."
        ),
        (tr("Largest congruent set"), tr("Stepwise removal"), tr("Trust them all")),
    )
    yield from p.advanced(search, p.dimension(), p.alpha(), p.exaggeration())


def settings(run: Run) -> dict[str, Any]:
    return {
        "reference": run.text("REFERENCE"),
        "sigma": run.number("SIGMA") or None,
        "datum": run.choice("DATUM", DATUMS),
        "search": run.choice("SEARCH", SEARCHES),
        "dimension": run.index("DIMENSION"),
        "alpha": run.number("ALPHA"),
    }


def test_columns(motion: Motion) -> dict[str, Array]:
    return {
        "t": motion.t,
        "t_crit": motion.t_crit,
        "moved": motion.is_moved,
        "datum": motion.in_datum,
        "p_value": motion.p_value,
        "sure": motion.is_sure,
    }


def verdict(run: Run, motion: Motion) -> dict[str, Any]:
    moved = motion.moved
    run.say(tr("Moved: {ids}", ids=listed(moved, 200)) if moved else tr("No point moved significantly."))
    return {"MOVED": ",".join(moved), "SURE": ",".join(motion.sure), "STABLE": ",".join(motion.stable)}


def results() -> Iterator[Any]:
    yield p.text_result("MOVED", tr("Points that moved"))
    yield p.text_result("STABLE", tr("Datum points"))
    yield p.text_result("SURE", tr("Points that surely moved"))
