"""The settings, test fields and results that displacements and velocities share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import listed, tr
from ...geotls_plugin.deformation.analysis import Deformation
from ...geotls_plugin.deformation.motion import Comparison, Motion
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report.motion import coverage_sentences
from ...geotls_plugin.report.verdict import movers
from ...geotls_plugin.stability.choices import DATUMS, PROBABLY, SEARCHES, VARIANCES, datum_label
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


def datum_choice() -> p.Parameter:
    return p.choice(
        "DATUM",
        tr("What may differ between the epochs"),
        tr(
            "The change of datum that is fitted through the stable points and taken out. Movement of that "
            "kind cannot be seen. 'Automatic' takes the simplest one that the data allow. Choose 'Nothing' "
            "only where all surveys rest on the same fixed control."
        ),
        map(datum_label, DATUMS),
        opens_on=DATUMS.index("automatic"),
    )


def window() -> p.Parameter:
    return p.number(
        "WINDOW",
        tr("Days within one campaign"),
        tr(
            "Dates no more than this many days apart are one campaign, with one datum. With 0, each date is "
            "a campaign of its own."
        ),
        0.0,
    )


def usual_settings() -> Iterator[p.Parameter]:
    yield reference()
    yield p.number(
        "SIGMA",
        tr("Standard deviation of a coordinate (m)"),
        tr(
            "For an epoch that has no precision of its own, such as 0.005 for 5 mm. With an automatic "
            "precision it may stay empty."
        ),
        None,
    )
    yield from p.advanced(
        p.number(
            "SIGMA_UP",
            tr("Standard deviation of a height (m)"),
            tr("Where it differs from that of the other coordinates. With GNSS it is about twice as large."),
            None,
        )
    )
    yield p.choice(
        "VARIANCE",
        tr("Precision"),
        tr(
            "'Automatic' takes it as stated unless the data disagree, and estimates it where none is "
            "stated. An estimate takes about six stable points. The plane and the heights each get a factor, "
            "and a stated precision then gives only the relative weights."
        ),
        (tr("As stated"), tr("Estimated from the stable points"), tr("Automatic")),
        opens_on=VARIANCES.index("automatic"),
    )
    yield datum_choice()


def rare_settings() -> Iterator[p.Parameter]:
    search = p.choice(
        "SEARCH",
        tr("Search for stable points"),
        tr(
            "How the stable points are found among the reference points. 'By probability' weighs every "
            "explanation, and finds small movements best."
        ),
        (tr("Largest congruent set"), tr("Stepwise removal"), tr("Trust them all"), tr("By probability")),
        opens_on=SEARCHES.index("probable"),
    )
    yield from p.advanced(search, p.dimension(), p.alpha(), p.exaggeration())


def settings(run: Run) -> dict[str, Any]:
    return {
        "reference": run.text("REFERENCE"),
        "sigma": run.number("SIGMA") or None,
        "sigma_up": run.number("SIGMA_UP") or None,
        "variance": run.choice("VARIANCE", VARIANCES),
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
        "p_moved": motion.p_moved,
    }


def _by_tests(motion: Motion) -> Iterator[str]:
    moved = motion.moved
    yield tr("Moved: {ids}", ids=listed(moved, 200)) if moved else tr("No point moved significantly.")
    if motion.sure != moved:
        yield tr("Of those, beyond chance: {ids}", ids=listed(motion.sure, 200) or tr("none"))


def _by_probability(motion: Motion) -> Iterator[str]:
    yield from motion.choice.reasons
    moved, probable, possible = movers(motion)
    if moved:
        yield tr("Moved: {ids}", ids=listed(moved, 200))
    if probable:
        yield tr("Probably moved: {ids}", ids=listed(probable, 200))
    if possible:
        yield tr("Possibly moved: {ids}", ids=listed(possible, 200))
    if not (moved or probable or possible):
        yield tr("No point moved significantly.")


def verdict(run: Run, motion: Motion) -> dict[str, Any]:
    said = _by_probability(motion) if motion.choice.automatic else _by_tests(motion)
    for sentence in (*said, *coverage_sentences(motion)):
        run.say(sentence)
    lists = {
        "MOVED": motion.moved,
        "PROBABLE": motion.points.named(motion.p_moved > PROBABLY),
        "SURE": motion.sure,
        "STABLE": motion.stable,
        "MISSING": motion.missing,
        "REFERENCE_MOVED": motion.reference_moved,
    }
    return {
        **{name: ",".join(ids) for name, ids in lists.items()},
        "DATUM_USED": DATUMS.index(motion.datum_used),
    }


def results() -> Iterator[Any]:
    yield p.text_result("MOVED", tr("Points that moved"))
    yield p.text_result("STABLE", tr("Datum points"))
    yield p.text_result("SURE", tr("Points that surely moved"))
    yield p.text_result("PROBABLE", tr("Points that more likely moved than not, by an automatic choice"))
    yield p.number_result("DATUM_USED", tr("The number of the datum that was taken"))
    yield p.text_result("MISSING", tr("Points that were not measured at the latest time"))
    yield p.text_result("REFERENCE_MOVED", tr("Reference points that were left out of the datum"))


def precision_results() -> Iterator[Any]:
    yield p.number_result("FACTOR_H", tr("Factor on the standard deviations in the plane"))
    yield p.number_result("FACTOR_V", tr("Factor on the standard deviations in height"))


def precision_values(result: Comparison) -> dict[str, float]:
    return {"FACTOR_H": result.factor_h, "FACTOR_V": result.factor_v}


def datum_results() -> Iterator[Any]:
    yield p.number_result("DATUM_SCALE", tr("Scale that the datum took up (ppm)"))
    yield p.number_result("DATUM_TILT", tr("Tilt that the datum took up (µrad)"))


def datum_values(result: Deformation) -> dict[str, float]:
    return {"DATUM_SCALE": result.datum_scale, "DATUM_TILT": result.datum_tilt}
