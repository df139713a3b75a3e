"""DXF to DXF. The drawings are written here group by group, and the results are read so too."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsVectorLayer

from geotls.geotls_plugin.formats.maps.drawings import transform_drawing
from geotls.geotls_plugin.transformation.plane import plane_transformation
from support.running import EXAMPLES, MEMORY, point_layer, refusal, run, vertices

PLAN = EXAMPLES / "maps/parcels.dxf"
DOUBLE_AND_TURN = "0,2,500000,4500000"  # x′ = 500,000 − 2y and y′ = 4,500,000 + 2x
LAYERS = "0|TABLE|2|LAYER|0|LAYER|2|SINIR_ĞŞ|70|0|62|1|0|LAYER|2|KAPALI|70|0|62|-5|0|ENDTAB"
BLOCKS = "0|BLOCK|2|TREE|10|0|20|0|0|LINE|8|0|62|4|10|-1|20|0|11|1|21|0|0|ENDBLK"
PARCEL = "0|LWPOLYLINE|8|SINIR_ĞŞ|90|3|70|1|10|0|20|0|10|20|20|0|10|20|20|10"


def drawing(path, *entities, version="AC1015", page="ANSI_1254", encoding="cp1254"):
    sections = {
        "HEADER": f"9|$ACADVER|1|{version}|9|$INSUNITS|70|6" + f"|9|$DWGCODEPAGE|3|{page}" * bool(page),
        "TABLES": LAYERS,
        "BLOCKS": BLOCKS,
        "ENTITIES": "|".join(entities),
    }
    text = "".join(f"0|SECTION|2|{name}|{body}|0|ENDSEC|" for name, body in sections.items()) + "0|EOF|"
    path.write_bytes(text.replace("|", "\r\n").encode(encoding))
    return path


def groups_of(path, encoding="cp1254"):
    """The values of each entity, by their group codes."""
    lines = path.read_text(encoding).split("\nENTITIES\n")[1].split("ENDSEC")[0].splitlines()[:-1]
    entities = []
    for code, value in zip(map(int, lines[::2]), lines[1::2]):
        entities += [{}] * (code == 0)
        entities[-1].setdefault(code, []).append(value.strip())
    return entities


def places_of(entity):
    return np.array([entity[10], entity[20]], float).T


@pytest.mark.parametrize(
    "saved",
    [
        {},
        {"version": "AC1032", "encoding": "utf-8"},
        {"version": "AC1032", "page": "ANSI_1252", "encoding": "utf-8"},
    ],
)
def test_layers_texts_and_colours_are_kept(tmp_path, saved):
    text = '0|TEXT|8|YAZI|62|3|10|5|20|6|40|2.5|50|30|1|Ağaç "İş",a:3'
    centred = "0|TEXT|8|YAZI|10|0|20|0|11|8|21|9|72|1|73|2|40|1|1|" + ("Ω" if saved else r"\U+03A9")
    source = drawing(
        tmp_path / "a.dxf", PARCEL, text, centred, "0|POINT|8|0|62|30|10|3|20|4|30|912.5", **saved
    )
    result = run(
        "applytransformation", INPUT=source, PLANE_PARAMETERS=DOUBLE_AND_TURN, OUTPUT=tmp_path / "b.dxf"
    )
    assert result.codes == []
    parcel, text, centred, point = groups_of(tmp_path / "b.dxf")
    assert [parcel[code] for code in (0, 8, 62, 70)] == [["LWPOLYLINE"], ["SINIR_ĞŞ"], ["1"], ["1"]]
    assert_allclose(places_of(parcel) - [5e5, 45e5], [[0, 0], [0, 40], [-20, 40]], atol=1e-6)
    assert [text[code] for code in (1, 8, 62)] == [[r'Ağaç\~"İş",a:3'], ["YAZI"], ["3"]]
    assert_allclose(
        np.array([text[code][0] for code in (10, 20, 40, 50)], float),
        [499_988, 4_500_010, 5, 120],
        rtol=1e-12,
    )
    assert (centred[1][0].upper(), centred[71], places_of(centred).tolist()) == (
        r"\U+03A9",
        ["5"],
        [[499_982, 4_500_016]],
    )
    assert (point[30], point[62]) == (["912.5"], ["30"])
    header = (tmp_path / "b.dxf").read_text("cp1254").split()
    assert [header[header.index(name) + 2] for name in ("$DWGCODEPAGE", "$INSUNITS")] == ["ANSI_1254", "6"]


@pytest.mark.parametrize(("page", "encoding"), [(None, "cp1254"), (None, "utf-8"), ("DOS857", "cp857")])
def test_the_letters_of_an_old_drawing_are_kept(tmp_path, page, encoding):
    text = "0|TEXT|8|SINIR_ĞŞ|10|5|20|6|40|1|1|Çağlayan_ışık"
    source = drawing(tmp_path / "a.dxf", text, version="AC1009", page=page, encoding=encoding)
    assert transform_drawing(source, plane_transformation([1, 0, 5, 5]), tmp_path / "b.dxf").losses == {}
    (entity,) = groups_of(tmp_path / "b.dxf")
    assert (entity[8], entity[1]) == (["SINIR_ĞŞ"], ["Çağlayan_ışık"])
    assert b"ANSI_1254" in (tmp_path / "b.dxf").read_bytes()


def test_what_cannot_be_kept_is_counted(tmp_path):
    source = drawing(
        tmp_path / "a.dxf",
        "0|CIRCLE|8|0|10|0|20|0|40|100",
        "0|ARC|8|0|10|0|20|0|40|1|50|0|51|5",
        "0|LWPOLYLINE|8|0|90|2|70|0|10|0|20|0|42|0.5|10|20|20|0",
        "0|INSERT|8|0|2|TREE|10|70|20|70",
        "0|INSERT|8|0|2|TREE|10|80|20|70",
        "0|LINE|8|KAPALI|10|0|20|0|11|1|21|1",
        "0|LINE|8|0|67|1|10|0|20|0|11|297|21|210",
        "0|3DFACE|8|0|10|0|20|0|30|1|11|5|21|0|31|2|12|5|22|5|32|3|13|5|23|5|33|3",
        "0|HATCH|8|0|2|ANSI31|70|0|91|1|92|2|72|0|73|1|93|3|10|0|20|0|10|9|20|0|10|9|20|9|97|0",
        "0|TEXT|8|0|10|0|20|0|40|1|1|" + "a " * 100 + "z",
        "0|XLINE|8|0|10|0|20|0|11|1|21|1",
        PARCEL,
    )
    result = transform_drawing(source, plane_transformation([1, 0, 0, 0]), tmp_path / "b.dxf")
    assert result.losses == {
        "curves": 3,
        "blocks": 2,
        "hidden": 1,
        "paper": 1,
        "faces": 1,
        "patterns": 1,
        "texts": 1,
    }
    assert result.findings == ["drawing_simplified"]
    assert all(words in result.warnings[0] for words in ("polylines: 3", "apart: 2", "XLINE"))
    entities = groups_of(tmp_path / "b.dxf")
    circle = places_of(entities[0])
    assert np.linalg.norm((circle[1:] + circle[:-1]) / 2, axis=1).min() > 100 - 0.0011
    assert (places_of(entities[3]).tolist(), entities[3][62]) == ([[69, 70], [71, 70]], ["4"])
    assert [entity[30] for entity in entities if entity[0] == ["VERTEX"]] == [["1"], ["2"], ["3"]]
    assert not [entity for entity in entities if entity[0] == ["HATCH"]]  # a solid one would hide the map


@pytest.mark.parametrize("loaded", [False, True])
def test_a_drawing_goes_through_a_surface_as_a_layer_does(tmp_path, loaded):
    lists = {"SOURCE": EXAMPLES / "distortion/ed50.csv", "TARGET": EXAMPLES / "distortion/turef.csv"}
    fit = run(
        "estimatetransformation",
        **lists,
        SOURCE_CRS="EPSG:2320",
        TARGET_CRS="EPSG:5254",
        INTERPOLATION=1,
        TRANSFORMATION=MEMORY,
    )
    values = {"TRANSFORMATION": fit["TRANSFORMATION"]}
    source = QgsVectorLayer(f"{PLAN}|layername=entities|geometrytype=Point") if loaded else PLAN
    assert run("applytransformation", INPUT=source, **values, OUTPUT=tmp_path / "a.dxf").codes == []
    parcels = run("applytransformation", INPUT=EXAMPLES / "distortion/parcels.csv", **values).rows()
    entities = groups_of(tmp_path / "a.dxf")
    assert [entity[1] for entity in entities[1::2]] == [[row["parcel"]] for row in parcels]
    for entity, row in zip(entities[::2], parcels):
        assert_allclose(places_of(entity), vertices(row["geometry"])[:-1], rtol=0, atol=1e-6)


def test_in_space_what_has_no_height_gets_none(tmp_path):
    source = drawing(tmp_path / "a.dxf", *(f"0|POINT|8|0|10|509000|20|4413000|30|{z}" for z in (900, 0)))
    values = {"PARAMETERS": "-87,-98,-121", "TARGET_CRS": "EPSG:5254"}
    assert "no CRS" in refusal("applytransformation", INPUT=source, **values, OUTPUT=tmp_path / "b.dxf")
    result = run(
        "applytransformation", INPUT=source, INPUT_CRS="EPSG:2320", **values, OUTPUT=tmp_path / "b.dxf"
    )
    assert result.codes == ["no_heights"]
    expected = run(
        "applytransformation", INPUT=point_layer([[509_000, 4_413_000, 900]], "EPSG:2320"), **values
    )
    high, flat = groups_of(tmp_path / "b.dxf")
    assert_allclose(
        np.array([high[10] + high[20] + high[30]], float), expected.array("x y z"), rtol=0, atol=1e-6
    )
    assert float(flat[30][0]) == 0


@pytest.mark.parametrize(
    "content",
    [b"", b"AC1032\0\0\0", PLAN.read_bytes()[:-300], PLAN.read_bytes()[:3000]],
    ids=["empty", "DWG", "cut late", "cut early"],
)
def test_a_damaged_drawing_is_refused_and_the_old_one_stays(tmp_path, content):
    (tmp_path / "a.dxf").write_bytes(content)
    (tmp_path / "b.dxf").write_text("mine")
    values = {"INPUT": tmp_path / "a.dxf", "PLANE_PARAMETERS": DOUBLE_AND_TURN}
    assert "a.dxf" in refusal("applytransformation", **values, OUTPUT=tmp_path / "b.dxf")
    assert "would replace the input" in refusal("applytransformation", **values, OUTPUT=tmp_path / "a.dxf")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {
        "a.dxf": content,
        "b.dxf": b"mine",
    }
