"""A strain cross points along the ground's stretch, whichever way the grid's axes run."""

import numpy as np
import pytest
from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from support.presenting import rendered
from support.running import point_layer, run


@pytest.mark.parametrize(
    ("crs", "origin"),
    [
        ("EPSG:32633", (500_000, 5_500_000)),
        ("EPSG:2053", (0, 2_900_000)),
        ("EPSG:5513", (1_050_000, 740_000)),
    ],
)
def test_the_long_arm_lies_along_the_stretch_on_the_page(tmp_path, crs, origin):
    corners, along = np.array([[0.0, 0], [100, 0], [40, 90]]), np.array([np.sin(0.5), np.cos(0.5)])
    stretched = corners + 1e-3 * np.outer(corners @ along, along)
    first, second = (point_layer(xy + origin, crs, id=list("ABC")) for xy in (corners, stretched))
    moved = run("deformationanalysis", EPOCH1=first, EPOCH2=second, SIGMA=0.001, DATUM=3)
    layer = QgsVectorLayer(run("strainanalysis", INPUT=moved.layer(), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"])
    categories = layer.renderer().categories()  # kept, since they own their symbols
    cross = categories[0].symbol().clone()
    cross.deleteSymbolLayer(0)  # the triangle itself
    layer.setRenderer(QgsSingleSymbolRenderer(cross))
    pixels = rendered([layer])[0] * [1, -1]
    arm = np.linalg.eigh(np.cov(pixels.T))[1][:, -1]
    assert abs(arm @ along) > np.cos(np.radians(3))
