"""Control as it is published: with velocities, and the epoch of its coordinates."""

import numpy as np
import pytest

from geotls.geotls_plugin import read_points

GEOCENTRIC = "4230167.2123,2306933.8927,4165133.7832"


def read(tmp_path, header, row, **settings):
    (tmp_path / "control.csv").write_text(f"{header}\nT1,{row}\n", encoding="utf-8")
    return read_points(tmp_path / "control.csv", **settings)


@pytest.mark.parametrize(
    ("names", "values"),
    [
        ("vx,vy,vz,epoch", "-0.016,0.003,0.009,2005.0"),
        ("Vx (mm/yıl),Vy (mm/yıl),Vz (mm/yıl),Epok", "-16,3,9,2005.0"),
        ("vx_mm,vy_mm,vz_mm,epoch", "-16,3,9,2005-01-01"),
        ("VX,VY,VZ,Epoch", "-16.0,3.0,9.0,2005"),
    ],
)
def test_geocentric_velocities(tmp_path, names, values):
    points = read(tmp_path, f"id,x,y,z,{names}", f"{GEOCENTRIC},{values}")
    assert points.velocities == pytest.approx(np.array([[-0.016, 0.003, 0.009]]))
    assert (points.epoch, points.findings) == (2005.0, [])


def test_local_velocities_are_turned_with_their_precision(tmp_path):
    """At longitude 90° on the equator, east is −X, north is Z and up is Y."""
    points = read(
        tmp_path,
        "id,lon,lat,h,ve,vn,vu,sve,svn,svu",
        "90,0,5.5,0.02,0.01,0.003,0.001,0.002,0.004",
        crs="EPSG:4979",
    )
    assert points.velocities == pytest.approx(np.array([[-0.02, 0.003, 0.01]]))
    assert np.diag(points.motion_covariance.blocks[0])[3:] == pytest.approx([1e-6, 16e-6, 4e-6])
    assert points.epoch is None


def test_velocities_that_cannot_be_read_are_told(tmp_path):
    points = read(tmp_path, "id,x,y,z,vx,vy,vz,epoch", f"{GEOCENTRIC},fast,0.003,0.009,2005.0")
    assert (points.velocities, points.findings) == (None, ["velocities_unread"])
