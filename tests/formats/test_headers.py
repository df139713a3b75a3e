"""The names of columns in five languages and from rovers, their units, and correlations."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

from geotls.geotls_plugin import GeoTLSError, read_points
from geotls.geotls_plugin.formats.series.campaigns import read_campaigns
from geotls.geotls_plugin.formats.text.columns import role_of
from support.running import EXAMPLES, run

LISTS = Path(__file__).parent / "lists"
K = [565000.125, 4538000.5, 100.25]


def read(folder, text, **options):
    (folder / "list.csv").write_text(text, encoding="utf-8")
    return read_points(folder / "list.csv", **options)


def sigmas(points):
    return np.sqrt(np.diagonal(points.covariance.blocks, axis1=1, axis2=2))


@pytest.mark.parametrize(
    "header",
    [
        "Point Name;Grid Easting;Grid Northing;Ortho Height",
        "Pt #;East;North;RL",
        "Marker;POINT_X;POINT_Y;POINT_Z",
        "Stn;X Coordinate;Y Coordinate;Z Coordinate",
        "Nokta Adı;Sağa Değer (m);Yukarı Değer (m);Ortometrik Yükseklik (m)",
        "N.No;Y (Sağa);X (Yukarı);Kot",
        "Punktnummer;Rechtswert;Hochwert;Höhe",
        "Pkt.-Nr.;Ost [m];Nord [m];Hoehe [m]",
        "Matricule;Est;Nord;Altitude",
        "N°;Coordonnée X;Coordonnée Y;Cote (en mètres)",
        "Punto;Este;Norte;Cota",
        "Nº;Coordenada X;Coordenada Y;Elevación (msnm)",
        "id;x (UTM zone 37);y (ITRF96);Height (m, NAVD88)",
    ],
)
def test_the_usual_headers(tmp_path, header):
    points = read(tmp_path, f"{header}\nK;565000,125;4538000,5;100,25\n")
    assert (points.ids, points.coordinates.tolist(), points.warnings) == (("K",), [K], ())


@pytest.mark.parametrize(
    "header", ["Point ID Easting Northing Ortho Height", "Pt No E N H", "Nokta No x (m) y (m) z (in m)"]
)
def test_headers_of_several_words_between_single_spaces(tmp_path, header):
    points = read(tmp_path, f"{header}\nK 565000.125 4538000.5 100.25\nL 565001.125 4538001.5 101.25\n")
    assert (points.ids, points.coordinates.tolist()[0], points.warnings) == (("K", "L"), K, ())


@pytest.mark.parametrize(
    "header",
    [
        "StDev (E),StDev (N),StDev (H)",
        "Easting RMS,Northing RMS,Elevation RMS",
        "Sd. Easting,Sd. Northing,Sd. Height",
        "sigma_e,sigma_n,sigma_u",
        "σx,σy,σz",
        "mx,my,mh",
        "Stdabw. Rechtswert,Stdabw. Hochwert,Stdabw. Höhe",
        "Écart-type X,Écart-type Y,Écart-type Z",
        "Desviación Este,Desviación Norte,Desviación Cota",
        "Std Sapma Sağa,Std Sapma Yukarı,Std Sapma Kot",
    ],
)
def test_the_usual_names_of_precision(tmp_path, header):
    points = read(tmp_path, f"id,x,y,z,{header}\nK,1,2,3,0.001,0.002,0.005\n")
    assert_allclose(sigmas(points), [[0.001, 0.002, 0.005]])
    assert points.warnings == ()


@pytest.mark.parametrize(
    ("name", "first", "precision"),
    [
        ("stdev.csv", [280574.1, 288521.3, 31.5], [0.001, 0.002, 0.005]),
        ("rover.csv", [500000, 4400000, 100], [0.01, 0.012, 0.02]),
    ],
)
def test_exports_of_rovers_and_office_software(name, first, precision):
    result = run("importpoints", INPUT=LISTS / name)
    assert_allclose(result.array("x y z sx sy sz")[0], first + precision)
    assert (list(result.by_id()), result["WARNINGS"]) == (["A", "B"], "")


def test_hrms_is_shared_by_east_and_north(tmp_path):
    points = read(tmp_path, "Name,N,E,Z,HRMS,VRMS\nK,2,1,3,0.010,0.020\n")
    assert_allclose(sigmas(points), [[0.01 / np.sqrt(2), 0.01 / np.sqrt(2), 0.02]])


def test_longitudes_take_the_ellipsoidal_height(tmp_path):
    points = read(tmp_path, "id,lon,lat,Elevation,Ellipsoidal height\nK,33,39,100,136\n", crs="EPSG:4979")
    assert (points.coordinates.tolist(), points.warnings) == ([[33, 39, 136]], ())


@pytest.mark.parametrize(
    ("unit", "metres"),
    [
        (" (mm)", 1e-3),
        ("_cm", 1e-2),
        (" in mm", 1e-3),
        (" [Millimeter]", 1e-3),
        (" (milimetre)", 1e-3),
        (" (feet)", 0.3048),
        (" (US survey feet)", 1200 / 3937),
        ("_usft", 1200 / 3937),
        (" (ftUS)", 1200 / 3937),
    ],
)
def test_units(tmp_path, unit, metres):
    points = read(tmp_path, f"id,z{unit}\nK,1000\n")
    assert (points.coordinates[0, 0], points.warnings) == (pytest.approx(1000 * metres, rel=1e-12), ())


def test_a_header_in_feet_counts_once():
    result = run(
        "convertcoordinates", INPUT=LISTS / "feet_header.csv", INPUT_CRS="EPSG:2927", TARGET_CRS="EPSG:2856"
    )
    expected = Transformer.from_crs(2927, 2856, always_xy=True).transform(1_100_000, 700_000)
    assert_allclose(result.array("x y")[0], expected, rtol=0, atol=1e-4)
    assert (result.array("x")[0, 0], result["WARNINGS"]) == (pytest.approx(335280.670, abs=1e-3), "")


@pytest.mark.parametrize(
    ("header", "crs", "expected", "told"),
    [
        ("x (m),y (m),z (m)", "EPSG:8718", np.array([2e6, 6e5, 30]) * 3937 / 1200, None),
        ("x (ft),y (ft),z (ft)", "EPSG:8718", [2e6, 6e5, 30], None),
        ("x (ft),y (ft),z (ft)", "EPSG:2927", [2e6, 6e5, 30 * 1200 / 3937], None),
        ("x,y,z", "EPSG:2927", [2e6, 6e5, 30], "has no unit for heights"),
        ("x (ft),y (ft),z", None, [609600, 182880, 30], "the fields z have no unit"),
        ("x (ft),y (ft),z (ft)", "EPSG:2856", [609600, 182880, 9.144], "international feet"),
    ],
)
def test_a_header_unit_becomes_that_of_the_crs(tmp_path, header, crs, expected, told):
    points = read(tmp_path, f"id,{header}\nK,2000000,600000,30\n", crs=crs)
    assert_allclose(points.coordinates[0], expected, rtol=1e-12)
    warnings = [text for text in points.warnings if "far outside" not in text]
    assert [told in text for text in warnings] == ([True] if told else [])


@pytest.mark.parametrize(
    ("header", "cells", "crs", "expected"),
    [
        ("lon (gon),lat (gon)", "2,50", "EPSG:4326", [1.8, 45]),
        ("lon (deg),lat (deg)", "1.8,45", "EPSG:4807", [2, 50]),
        ("lon,lat", "1°48'00\",45°00'00\"", "EPSG:4807", [2, 50]),
    ],
)
def test_angles_in_the_unit_of_the_crs(tmp_path, header, cells, crs, expected):
    assert_allclose(read(tmp_path, f"id,{header}\nK,{cells}\n", crs=crs).coordinates[0], expected)


def test_a_grid_whose_own_x_is_north(tmp_path):
    told = run(
        "convertcoordinates", INPUT=LISTS / "poland.csv", INPUT_CRS="EPSG:2180", TARGET_CRS="EPSG:4258"
    )
    assert "itself calls north X" in told["WARNINGS"]
    picked = run(
        "convertcoordinates",
        INPUT=LISTS / "poland.csv",
        INPUT_CRS="EPSG:2180",
        INPUT_COORDS=["Y", "X"],
        TARGET_CRS="EPSG:4258",
    )
    assert_allclose(picked.array("y x")[0], Transformer.from_crs(2180, 4258).transform(486_000, 637_000))
    assert picked["WARNINGS"] == ""
    assert read(tmp_path, "id,easting,northing\nA,637000,486000\n", crs="EPSG:2180").warnings == ()


def test_sx_goes_with_the_column_called_x(tmp_path):
    assert_allclose(
        sigmas(read(tmp_path, "id;Y (sağa);X (yukarı);my;mx\nK;1;2;0.001;0.002\n")), [[0.001, 0.002]]
    )
    (tmp_path / "a.csv").write_text("id,X,Y,sx,sy\nA,4538000,565000,0.002,0.001\n")
    result = run(
        "convertcoordinates",
        INPUT=tmp_path / "a.csv",
        INPUT_CRS="EPSG:2323",
        INPUT_COORDS=["Y", "X"],
        TARGET_CRS="EPSG:2323",
    )
    assert_allclose(result.array("x sx sy")[0], [565000, 0.001, 0.002], rtol=1e-6)


def test_east_and_north_precision_on_a_grid_that_points_south_and_west(tmp_path):
    points = read(tmp_path, "id,x,y,se,sn\nK,1045000,742000,0.001,0.002\n", crs="EPSG:5513")
    assert_allclose(sigmas(points), [[0.002, 0.001]])


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("sx,sy,sz,rxy,rxz,ryz", "0.002,0.003,0.004,0.5,-0.25,0"),
        ("se,sn,su,corr_en,corr_eu,corr_nu", "0.002,0.003,0.004,0.5,-0.25,"),
        ("sn,se,su,Rne,Rnu,Reu", "0.003,0.002,0.004,0.5,0,-0.25"),
        ("sx,sy,sz,cxy,cxz,cyz", "0.002,0.003,0.004,3e-6,-2e-6,0"),
        ("cee (mm²),cnn (mm²),cuu (mm²),cen (mm²),ceu (mm²)", "4,9,16,3,-2"),
        ("sdn,sde,sdu,sdne,sdeu,sdun", "0.003,0.002,0.004,0.00173205081,-0.00141421356,0"),
    ],
)
def test_correlations(tmp_path, header, cells):
    points = read(tmp_path, f"id,x,y,z,{header}\nK,1,2,3,{cells}\n")
    assert_allclose(points.covariance.blocks[0] * 1e6, [[4, 3, -2], [3, 9, 0], [-2, 0, 16]], atol=1e-7)


def test_a_correlation_above_one_is_refused(tmp_path):
    with pytest.raises(GeoTLSError, match="not positive definite"):
        read(tmp_path, "id,x,y,sx,sy,rxy\nK,1,2,0.002,0.003,1.5\n")


def test_the_correlations_of_a_station_series(public):
    points = read_points(public / "series/P156.pos")
    longitude, latitude = np.radians([236.0938836, 40.0244418])
    east = np.array([-np.sin(longitude), np.cos(longitude), 0])
    up = np.array([*(np.cos(latitude) * np.array([np.cos(longitude), np.sin(longitude)])), np.sin(latitude)])
    local = [np.sqrt(axis @ points.covariance.blocks[0] @ axis) for axis in (east, np.cross(up, east), up)]
    assert_allclose(local, [0.00246, 0.00312, 0.01122], atol=2e-5)  # the file's own Se, Sn, Su
    assert points.warnings == ()


def test_campaigns_from_python(tmp_path):
    from geotls.geotls_plugin import estimate_velocities

    path = EXAMPLES / "slope/campaigns.csv"
    campaigns = read_campaigns(path)
    assert campaigns.dates[0] == pytest.approx(2019 + 104 / 365)
    assert campaigns.warnings == ()
    assert (
        ",".join(estimate_velocities(*campaigns).moved)
        == run("estimatevelocities", INPUT=path)["MOVED"]
        != ""
    )
    (tmp_path / "a.csv").write_text(
        "Punkt;Datum;Höhe\nA;14.03.1998;50,1\nA;14.03.1999;50,2\n", encoding="utf-8"
    )
    assert_allclose(read_campaigns(tmp_path / "a.csv").dates, [1998 + 72 / 365, 1999 + 72 / 365])
    (tmp_path / "a.csv").write_text("id,date,z\nA,2020-01-01,50.1\nA,soon,50.2\n")
    with pytest.raises(GeoTLSError, match=r"row 3 \(A\): 'soon' is not a date"):
        read_campaigns(tmp_path / "a.csv")


def test_a_unit_in_every_cell(tmp_path):
    points = read(tmp_path, "id,x,y,Height,sigma\n2m,1.5m,2.5m,31.5 m,2 mm\n3m,1.6m,2.6m,31.7 m,3 mm\n")
    assert (points.ids, points.coordinates[0].tolist()) == (("2m", "3m"), [1.5, 2.5, 31.5])
    assert_allclose(sigmas(points)[:, 0], [0.002, 0.003])
    for second in ("317 cm", "31.7 units"):
        with pytest.raises(GeoTLSError, match="in the field 'Height"):
            read(tmp_path, f"id,x,y,Height\nA,1.5,2.5,31.5 m\nB,1.6,2.6,{second}\n")


@pytest.mark.parametrize("header", ["SD H,SD V", "sigma_h,sigma_v", "sigma,sz"])
def test_one_precision_for_the_plane_and_one_for_heights(tmp_path, header):
    points = read(tmp_path, f"P,N,E,Z,{header}\n7,2,1,3,0.01,0.02\n")
    assert_allclose(sigmas(points), [[0.01, 0.01, 0.02]])
    assert (points.ids, points.warnings) == (("7",), ())


def test_a_last_column_that_no_row_fills(tmp_path):
    points = read(tmp_path, "Point X Y Z Code\nA 1.5 2.5 3.5\nB 1.6 2.6 3.6\n")
    assert (points.ids, points.size) == (("A", "B"), 3)


@pytest.mark.parametrize("title", ["# Units: US survey feet", "All values in mm", "Birim: cm"])
def test_a_unit_in_the_title_is_told(tmp_path, title):
    assert "A title or comment says" in read(tmp_path, f"{title}\nid,x,y\nA,1.5,2.5\n").warnings[0]
    assert read(tmp_path, f"{title}\nid,x (ft),y (ft)\nA,1.5,2.5\n").warnings == ()


def test_a_precision_of_no_stated_confidence(tmp_path):
    points = read(tmp_path, "id,x,y,z,Hz Prec,Vt Prec\nK,1,2,3,0.010,0.020\n")
    assert_allclose(sigmas(points), [[0.01 / np.sqrt(2), 0.01 / np.sqrt(2), 0.02]])
    assert "do not state their confidence level" in points.warnings[0]


@pytest.mark.parametrize(
    "header",
    [
        "From Point ID,To Point ID,Delta X,Delta Y,Delta Z,sxx,sxy,sxz,syy,syz,szz",
        "Base,Rover,dX,dY,dZ,SigmaXX,SigmaXY,SigmaXZ,SigmaYY,SigmaYZ,SigmaZZ",
    ],
)
def test_other_headers_of_baselines(tmp_path, header):
    plain = EXAMPLES / "baselines/campaign1.csv"
    (tmp_path / "a.csv").write_text(header + "\n" + plain.read_text().split("\n", 1)[1])
    assert (
        run("adjustnetwork", BASELINES=tmp_path / "a.csv")["VTPV"]
        == run("adjustnetwork", BASELINES=plain)["VTPV"]
    )


def test_standard_deviations_of_baselines_by_name():
    assert [role_of(name) for name in ("Sigma dX", "SD dY", "Session ID", "Oturum No")] == [
        "sx",
        "sy",
        "session",
        "session",
    ]
