"""Findings about the datum and the precision of a comparison, campaigns and strain."""

from __future__ import annotations

from .entry import Code, Topic

_MORE_REFERENCES = "Add reference points, or choose a simpler `DATUM`."
_ABSORBED = "If the surveys are in different datums, nothing. Otherwise choose the `DATUM` that it names."

_DATUM = [
    Code(
        "rival_explanation",
        "The coordinates cannot decide which points moved: another set of points may be the one at rest, "
        "and then the results change.",
        "Name the points on firm ground in `REFERENCE`, or add some. If the instrument is levelled, set "
        "`DATUM` to 4.",
        explains=("few_stable",),
    ),
    Code(
        "datum_tilt",
        "The datum took this tilt out of the results. It is either a difference of datum or movement.",
        _ABSORBED,
    ),
    Code("datum_scale", "The same for a change of scale.", _ABSORBED),
    Code(
        "stretched_heights",
        "The datum's scale was applied to heights too. With grid coordinates that is a false height change.",
        "Set `DATUM` to 5.",
    ),
    Code(
        "units_differ",
        "The surveys differ by a scale that no map grid has. The results are in the unit of the first.",
        "Set each survey's CRS, or state the unit in its header.",
        explains=("datum_tilt", "datum_scale", "stretched_heights"),
    ),
    Code(
        "follows_neighbours",
        "These points passed as stable, but lean the way of a neighbour that moved. If they moved too, every "
        "movement comes out too small.",
        "Name only the points on firm ground in `REFERENCE`.",
    ),
    Code(
        "reference_unchecked",
        "If one of these points moved, the datum would follow it, and other points would seem to move.",
        _MORE_REFERENCES,
    ),
    Code(
        "references_in_line",
        "The datum can roll about the line of its points, so points beside it are imprecise.",
        "Add a reference point off the line, or set `DATUM` to 4.",
    ),
    Code(
        "datum_untested",
        "The datum points only just fix the datum, or have a standard deviation of 0. Their stability is "
        "assumed.",
        "Add measured reference points, or choose a simpler `DATUM`.",
        explains=("few_stable", "reference_unchecked"),
    ),
    Code(
        "references_disagree",
        "These points fail their test, but stayed in the datum, so every result may be distorted.",
        "For surveys, let `SEARCH` find the stable ones. For a series, add reference points or choose a "
        "simpler `DATUM`.",
    ),
    Code(
        "few_stable",
        "The datum rests on a minority of the reference points.",
        "Check that these stand on firm ground, and that the precision is not too optimistic.",
    ),
    Code(
        "no_common_datum",
        "No datum was fitted and the reference points moved, so a difference of datum may show as movement.",
        "Choose a `DATUM` that takes it out.",
        explains=("reference_moved",),
    ),
    Code(
        "changed_places",
        "These points have changed places. Their ids are probably swapped, so their movement is false.",
        "Correct the ids.",
    ),
    Code(
        "first_without_crs",
        "The first survey has no CRS, so both are taken as metres east, north and up, which the second's "
        "coordinates are not.",
        "Set the first survey's CRS.",
    ),
    Code(
        "survey_converted",
        "The later survey is in another CRS, and was converted. Errors of that may show as movement.",
        "Check that both CRSs are right, or give both surveys in one.",
    ),
    Code(
        "too_wide_for_plane",
        "Over so much of the globe, a datum in the plane only approximates a change of frame.",
        "Work in space, or set `DATUM` to 3 if the surveys share a frame.",
    ),
]

_PRECISION = [
    Code(
        "precision_optimistic",
        "The points scatter more than their precision allows. It is too optimistic, as that of GNSS software "
        "often is, or many points moved. Points at rest may be reported as moved.",
        "Correct the precision, or set `VARIANCE` to 2.",
        explains=("few_stable", "follows_neighbours", "precision_pessimistic"),
    ),
    Code(
        "precision_overruled",
        "The points scatter more than their stated precision allows, which was therefore not used. If "
        "it is right after all, most of them moved.",
        "Correct the precision. If it is right, name the points on firm ground, or set `VARIANCE` to 0.",
    ),
    Code(
        "precision_poor",
        "No precision is stated, and the estimated one is poorer than that of a monitoring survey. Most "
        "points may have moved, which was then taken as noise.",
        "State the precision, and check that both surveys have the same unit.",
    ),
    Code(
        "precision_pessimistic",
        "The surveys agree far better than their precision says, so real movement may go unnoticed.",
        "Check that the precision is in metres and that no coordinates were copied, or set `VARIANCE` to 2.",
    ),
    Code(
        "same_survey",
        "Two surveys agree to the last digit, so one was probably given twice.",
        "Check the inputs, and remove the copy.",
    ),
    Code(
        "taken_as_fixed",
        "These points have the very same coordinates in both surveys. The precision was estimated from the "
        "other reference points.",
        "Make sure that most of those are at rest.",
    ),
    Code(
        "datum_borrowed",
        "The named reference points were too few, so other points joined the datum. If those moved together, "
        "their movement comes out too small.",
        "State the precision, or name more reference points.",
    ),
    Code(
        "precision_uncertain",
        "The precision was estimated from so few stable points that only large movements are found.",
        "Add reference points, choose a simpler `DATUM`, or state the precision.",
    ),
    Code(
        "gradual_movement",
        "Neighbouring stable points deviate alike. A gradual movement may have been taken as noise.",
        "Name the points on firm ground, or state the precision.",
    ),
    Code(
        "pooling_incomplete",
        "Only one epoch has a variance factor and degrees of freedom. The precision is taken as exactly "
        "known, so slightly more points at rest seem to move.",
        "Give both figures for both epochs, or for neither.",
    ),
    Code(
        "variance_factors_differ",
        "One survey fits its stated precision much worse than the other.",
        "Look for a blunder in the two adjustments.",
    ),
]

_CAMPAIGNS = [
    Code(
        "repeats_disagree",
        "Repeated measurements within one campaign disagree, and were averaged.",
        "Check them, or shorten `WINDOW`.",
    ),
    Code(
        "campaign_off",
        "One campaign is far off the line of the others. It is a blunder or a sudden movement, and the "
        "velocity describes neither.",
        "Check the measurement. If it is right, compare that campaign with the one before.",
    ),
    Code(
        "back_and_forth",
        "The velocity is not significant, but the points went back and forth, or have blunders.",
        "Look at their series in the report.",
    ),
    Code(
        "correlated_campaigns",
        "Each campaign deviates from the line as the one before did, so the velocity is less precise than "
        "stated.",
        "Use [Analyse time series](series.md).",
        explains=("back_and_forth",),
    ),
    Code(
        "drift_unproven",
        "These points of a series drifted by over ten times their scatter, but slow noise cannot yet be "
        "ruled out. They are neither called moved nor shown to be at rest.",
        "Look at their series, and compare the first survey with the last.",
    ),
    Code(
        "strain_untested",
        "The displacements have no precision, so the strain is not tested.",
        "Give the deformation analysis's own layer and its covariance file.",
    ),
]

TOPICS = [
    Topic(
        "The datum of a comparison",
        _DATUM,
        "The *datum points* are the reference points that were found stable. "
        "[Datum and precision](datum-and-precision.md) says when to overrule the automatic choices.",
    ),
    Topic("The precision of a comparison", _PRECISION),
    Topic("Campaigns and strain", _CAMPAIGNS),
]
