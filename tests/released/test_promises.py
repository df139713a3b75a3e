"""What was written against a release keeps working, and what was stored with it opens with the same numbers.

The folder of a release holds what that release itself answered. Nothing in it is ever regenerated.
"""

import inspect
import shutil

import pytest
import scipy
from qgis.core import QgsProcessingParameterDefinition, QgsVectorLayer

from geotls import geotls_plugin as api
from support import released
from support.released import FOLDER, STORED, algorithm_named, recorded, runs
from support.running import EXAMPLES, GURPINAR, SIX_POINTS, TRABZON, rows_of, run

OFFERED, OUTCOMES, CHOICES = recorded("offered"), recorded("outcomes"), recorded("choices")


# mdd rests on the non-central F distribution, which the scipy of these records sums only to 1e-4.
AS_RECORDED = scipy.__version__.startswith("1.10.")
MDD = 1e-7 if AS_RECORDED else 1e-4


def still_right(algorithm, values):
    """Without what the releases got wrong: a blunder of a plan's mdb was found in 8 to 64 % of cases."""
    wrong = {"mdb"} if algorithm in ("optimizebaselines", "evaluateplan") else set()
    return {name: value for name, value in values.items() if name not in wrong}


def each(records, part=None):
    """A test for every entry of every release."""
    cases = [(release, name) for release, record in records.items() for name in record.get(part, record)]
    return pytest.mark.parametrize(("release", "name"), cases)


LAYERS = {
    release: {path.stem: path for path in sorted((FOLDER / release).glob("stored/*.gpkg"))}
    for release in OFFERED
}


def is_optional(parameter):
    return bool(parameter.flags() & QgsProcessingParameterDefinition.FlagOptional)


def assert_same(now, then, share=1e-7):
    """Every recorded value is still there. A coordinate is held to a micrometre, others to 7 digits."""
    for name, value in then.items():
        if isinstance(value, float):
            tolerance = (max(MDD, share) if name == "mdd" else share) * abs(value) + 1e-9
            if name in ("x", "y", "z"):
                tolerance = min(tolerance, 1e-6)
            assert now[name] == pytest.approx(value, abs=tolerance), name
        else:
            assert now[name] == value, name


@each(OFFERED, "algorithms")
def test_parameters_and_results_are_still_there(release, name):
    then, algorithm = OFFERED[release]["algorithms"][name], algorithm_named(name)
    now = {item.name(): item for item in algorithm.parameterDefinitions()}
    for key, old in then["parameters"].items():
        assert (now[key].type(), str(now[key].defaultValue())) == (old["type"], old["default"]), key
        assert is_optional(now[key]) or not old["optional"], key
        assert not old["choices"] or len(now[key].options()) >= old["choices"], key
    for key in now.keys() - then["parameters"].keys():
        assert is_optional(now[key]) or now[key].defaultValue() is not None, f"{key} would have to be given"
    assert set(then["results"]) <= {item.name() for item in algorithm.outputDefinitions()}


@each(CHOICES, "fields")
def test_fields_are_still_there(release, name):
    now = released.fields_of(name)
    for output, fields in CHOICES[release]["fields"][name].items():
        assert fields.items() <= now[output].items(), output


@each(CHOICES, "sums")
def test_a_choice_means_what_it_meant(release, name):
    algorithm, parameter, index = name.split()
    now = released.sums_with(algorithm, parameter, int(index))
    for field, total in still_right(algorithm, CHOICES[release]["sums"][name]).items():
        share = max(MDD, 1e-6) if field == "mdd" else 1e-6
        assert now[field] == pytest.approx(total, abs=min(share * total + 1e-9, 1e-3)), field


@each(OUTCOMES)
def test_a_run_gives_the_same_numbers(release, name):
    algorithm, parameters = runs(release)[name]
    result = run(algorithm, **parameters)
    # With Debian 13's libraries, the release's own code misses its record of the wall by 1.4e-7.
    share = 1e-6 if name == "wall" and not AS_RECORDED else 1e-7
    assert_same(result, OUTCOMES[release][name]["results"], share)
    assert len(result.rows()) == len(OUTCOMES[release][name]["rows"])
    for now, then in zip(result.rows(), OUTCOMES[release][name]["rows"]):
        assert_same(now, still_right(algorithm, then), share)


@each(LAYERS)
def test_a_stored_layer_opens_whole(release, name, tmp_path):
    layer = QgsVectorLayer(str(shutil.copy(LAYERS[release][name], tmp_path)))
    assert layer.featureCount() == len(OUTCOMES[release][name]["rows"])
    for now, then in zip(rows_of(layer), OUTCOMES[release][name]["rows"]):
        assert_same(now, then)


@each(dict.fromkeys(LAYERS, dict.fromkeys(["moves", "fit", "adjusted1"])))
def test_a_stored_layer_is_still_a_point_input(release, name):
    result = run("deformationanalysis", EPOCH1=LAYERS[release][name], EPOCH2=LAYERS[release][name])
    for now, then in zip(result.rows(), OUTCOMES[release][name]["rows"]):
        assert_same(now, {field: then[field] for field in ("id", "x", "y", "sx", "cxy")})


@each(OFFERED, "python")
def test_python_arguments_are_still_there(release, name):
    then = OFFERED[release]["python"][name]
    now = list(inspect.signature(getattr(api, name)).parameters.values())
    kept = {(item.name, item.kind.name): item.default is not item.empty for item in now}
    for argument, kind, has_default in then:
        assert kept.pop((argument, kind)) >= has_default, argument
    assert all(kept.values()), "a new argument needs a default"
    positional = [argument for argument, kind, _ in then if kind != "KEYWORD_ONLY"]
    assert [item.name for item in now[: len(positional)]] == positional


def test_python_results_keep_their_attributes():
    first, second = (api.read_points(GURPINAR[name]) for name in ("EPOCH1", "EPOCH2"))
    source, stations = api.read_points(SIX_POINTS["SOURCE"]), api.read_points(TRABZON)
    moves = api.analyze_deformation(first, second, reference=GURPINAR["REFERENCE"], sigma=0.005)
    both = api.Points([*first.coordinates, *second.coordinates], first.ids + second.ids, 0.005, repeats=True)
    plan = api.optimize_baselines(stations, sigma_1km=0.005)
    survey = api.read_survey(EXAMPLES / "baselines/campaign1.csv")
    planned = "baselines weights sigmas redundancy mdb equivalence global_criterion"
    for result, attributes in [
        (first, "ids coordinates covariance crs"),
        (
            api.estimate_transformation(first, second),
            "matrix translation variance_factor dof outliers residuals transformed transformation",
        ),
        (api.read_transformation(STORED / "fit.json"), "matrix translation proj inverse"),
        (api.compare_methods(first, second)[0], "fit loo_rms max_diff"),
        (api.fit_line(source), "intercept slope sigma_intercept sigma_slope variance_factor"),
        (api.convert_coordinates(stations, "EPSG:4326"), "points operation accuracy"),
        (moves, "moved stable rival local local_sigmas t t_crit mdd global_t global_crit"),
        (
            api.estimate_velocities(both, [2000] * 13 + [2001] * 13, reference=GURPINAR["REFERENCE"]),
            "moved stable unsteady local local_sigmas t t_crit",
        ),
        (api.analyze_strain(moves), "triangles values sigmas significant sliver"),
        (plan, planned),
        (api.evaluate_plan(stations, plan.baselines), planned),
        (api.plan_sessions(stations, plan.baselines), "sessions count lower_bound"),
        (survey, "baselines correlated_stations"),
        (
            api.adjust_network(survey.baselines, stations),
            "points correlated_points vtpv dof variance_factor residuals outliers",
        ),
    ]:
        assert [name for name in attributes.split() if not hasattr(result, name)] == []
