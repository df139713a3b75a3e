"""Every example that the menu offers, with all its outputs, against the truth that it was made from."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from geotls.processing_provider.examples import examples
from geotls.processing_provider.models import MODELS
from harness import ROOT
from support.running import EXAMPLES, MEMORY, MOVED, Feedback, read_example, run


def find(title):
    (example,) = (item for item in examples() if title in item.title)
    algorithm = QgsApplication.processingRegistry().algorithmById(f"geotls:{example.algorithm}")
    outputs = {item.name(): MEMORY for item in algorithm.destinationParameterDefinitions()}
    return example.algorithm, {**outputs, **example.values()}


def run_example(title):
    algorithm, values = find(title)
    return run(algorithm, **values)


@pytest.mark.parametrize(
    ("title", "result", "expected"),
    [
        ("Gürpınar", "MOVED", MOVED),
        ("Plane network", "MOVED", "C2,C3,C4,C5,C6,C7,C8"),
        ("Levelling", "MOVED", "B3,B4,B5,B6"),
        ("six campaigns", "MOVED", "S1,S2,S3,S4,S5"),
        ("six campaigns", "UNSTEADY", "S4"),
        ("robotic", "MOVED", "P1,P3"),
        ("robotic", "SPEEDING", "P3"),
        ("Two campaigns", "analysis:moved", "N5,N8"),
        ("digital level", "analysis:moved", "B3,B4,B5,B6"),
        ("retaining wall", "analysis:moved", "W3,W4,W5,W6"),
        ("in one adjustment", "OUTLIERS", ""),
        ("planned network", "FINDINGS", ""),
        ("six points", "DOF", 8),
        ("Distorted town", "OUTLIERS", ""),
        ("Trabzon", "BASELINE_COUNT", 18),
    ],
)
def test_finding(title, result, expected):
    found = run_example(title)
    assert found[result] == expected
    assert not found.heard.warnings


def test_the_site_leads_the_menu():
    """Its results are held against its truth in tests/site."""
    assert (examples()[0].algorithm, examples()[0].values()) == (
        "monitorsite",
        {"FOLDER": str(EXAMPLES / "site")},
    )


def test_the_planted_blunder_is_told():
    found = run_example("with a blunder")
    assert found["OUTLIERS"] == "P6–P7"
    assert found.codes == ["global_test", "outliers"]
    assert "P6–P7" in found["WARNINGS"].splitlines()[1]


def test_from_the_map_to_sessions():
    result = run_example("ED50 map")
    assert_allclose(
        result.array("x y z", "convert:stations"), read_example("trabzon/stations.csv")[1], rtol=0, atol=0.1
    )
    assert (
        np.bincount(result.array("session", "schedule:sessions").astype(int).ravel()).tolist()
        == [0] + [2] * 9
    )


@pytest.mark.parametrize(
    ("model", "title", "output"),
    zip(
        MODELS,
        ("Two campaigns", "retaining wall", "ED50 map"),
        ("analysis:displacements", "analysis:displacements", "schedule:sessions"),
    ),
)
def test_the_model_files_are_the_listed_models(tmp_path, model, title, output):
    import processing

    listed, stored, fresh = model(), QgsProcessingModelAlgorithm(), QgsProcessingModelAlgorithm()
    assert listed.toFile(str(tmp_path / "fresh.model3"))
    assert fresh.fromFile(str(tmp_path / "fresh.model3"))
    assert stored.fromFile(str(ROOT / "processing_provider/models" / f"{listed.name()}.model3"))
    assert stored.toVariant() == fresh.toVariant(), "run make generated"
    assert stored.validate() == (True, [])
    layer = processing.run(stored, find(title)[1], feedback=Feedback())[output]
    assert layer.featureCount() == run_example(title).layer(output).featureCount() > 0


def test_a_workflow_passes_on_its_steps_warnings_and_names_its_files(tmp_path):
    algorithm, values = find("Two campaigns")
    good = run(algorithm, **values, PROJECT="North slope")
    assert (good["WARNINGS"], good["analysis:moved"]) == ("", "N5,N8")
    assert all(
        text in good.text("analysis:report") for text in ("North slope", "campaign1.csv", "campaign2.csv")
    )

    header, first, *rest = (ROOT / "examples/baselines/campaign2.csv").read_text().splitlines()
    start, end, dx, *others = first.split(",")
    blunder = ",".join([start, end, f"{float(dx) + 0.2:.4f}", *others])
    (tmp_path / "blunder.csv").write_text("\n".join([header, blunder, *rest, ""]))
    values["BASELINES2"] = tmp_path / "blunder.csv"
    assert run(algorithm, **values)["WARNINGS"].startswith("Adjust campaign 2: ")
    assert run(algorithm, **values, EXCLUDE2=f"{start}-{end}")["WARNINGS"] == ""
