"""Station files and tables of series, as they are published and as people save them."""

import gzip
from datetime import date, datetime, timedelta, timezone

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Transformer

from geotls.geotls_plugin import GeoTLSError, Points, analyze_series, read_series
from geotls.geotls_plugin.common.dates import day_numbers, decimal_year, iso_text

COUNT = 30
DAYS = [date(1999, 12, 20) + timedelta(days=day) for day in range(COUNT)]
PLACES = np.array([-112.84, 38.62, 1687.0]) + np.arange(COUNT)[:, None] * [1e-8, -2e-8, 0.001]
XYZ = np.column_stack(Transformer.from_crs(4979, 4978, always_xy=True).transform(*PLACES.T))
PRECISION = "0.0007 0.0009 0.0034 -0.03 0.01 -0.11"


def _start(day, station):
    month = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"][
        day.month - 1
    ]
    return f"{station} {day:%y}{month}{day:%d} {decimal_year(day) + 0.0014:.4f}"


def _mjd(day):
    return (day - date(1858, 11, 17)).days


def _arcs(longitude, latitude):
    """East along the parallel and north along the meridian of WGS 84, by quadrature."""
    a, e2, phi = 6378137.0, 0.00669437999014, np.radians(latitude)
    nodes, weights = np.polynomial.legendre.leggauss(20)
    north = phi / 2 * weights @ (a * (1 - e2) / (1 - e2 * np.sin(phi * (nodes + 1) / 2) ** 2) ** 1.5)
    return np.radians(longitude + 112.8) * a * np.cos(phi) / np.sqrt(1 - e2 * np.sin(phi) ** 2), north


def tenv3(station="COVE"):
    lines = [
        "site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m) ____n0(m) _north(m) u0(m) ____up(m)"
    ]
    for day, (longitude, latitude, height) in zip(DAYS, PLACES):
        parts = " ".join(
            f"{int(value)} {value - int(value):.6f}" for value in (*_arcs(longitude, latitude), height)
        )
        lines.append(f"{_start(day, station)} {_mjd(day)} 1041 1 -112.8 {parts} 0.18 {PRECISION}")
    return "\n".join(lines) + "\n"


def txyz2(station="COVE"):
    rows = (
        f"{_start(day, station)} {x:.14E} {y:.14E} {z:.14E} {PRECISION} 0\n"
        for day, (x, y, z) in zip(DAYS, XYZ)
    )
    return "".join(rows)


def pbo(station="COVE", frame="IGS14"):
    head = (
        f"PBO Station Position Time Series. Reference Frame : {frame}\n4-character ID: {station}\n*YYYYMMDD\n"
    )
    return head + "".join(
        f" {day:%Y%m%d} 120000 {_mjd(day)}.5000 {x:.5f} {y:.5f} {z:.5f} {PRECISION} "
        f"0 0 0 0 0 0 {PRECISION} final\n"
        for day, (x, y, z) in zip(DAYS, XYZ)
    )


def ginan():
    head = "PBO Station Position Time Series. Reference Frame : IGS14\n"
    head += "Format Version: 2.0.0\n4-character ID: COVE\n"
    return f"{head}YYYY-MM-DDTHH:MM:SS.SSS  Date and time\n*YYYY-MM-DDTHH:MM:SS.SSS\n" + "".join(
        f" {day}T12:00:00.000 {decimal_year(day) + 0.004:.9f} {x:.5f} {y:.5f} {z:.5f} {PRECISION} "
        f"0 0 0 0 0 0 {PRECISION} ginan\n"
        for day, (x, y, z) in zip(DAYS, XYZ)
    )


def tenv():
    return "".join(
        f"{_start(day, 'COVE')} {_mjd(day)} 1041 1 {number * 1e-3:.6f} {number * -2e-3:.6f} "
        f"0.010000 0.18 {PRECISION}\n"
        for number, day in enumerate(DAYS)
    )


FILES = {"COVE.tenv3": tenv3(), "COVE.txyz2": txyz2(), "COVE.pos": pbo(), "COVE_2.POS": ginan()}


def written(folder, name, content):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(
    "saved",
    [
        str.encode,
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: gzip.compress(text.encode()),
        lambda text: (text + "\n\n").encode("utf-8-sig"),
    ],
)
def test_each_format_gives_the_positions_at_noon(tmp_path, name, saved):
    series = read_series(written(tmp_path, name, saved(FILES[name])))
    assert (series.points.ids, series.points.kind, series.warnings) == (("COVE",) * COUNT, "geocentric", ())
    assert series.points.coordinates == pytest.approx(XYZ, abs=2e-5, rel=0)
    assert series.dates.tolist() == [datetime(day.year, day.month, day.day, 12) for day in DAYS]


@pytest.mark.parametrize("name", FILES)
@given(
    share=st.floats(0, 1),
    damage=st.sampled_from([None, b"", b"x", b" ", b"\n", b"\xff", b"nan", b"9e99", b"-"]),
)
def test_a_cut_or_damaged_file_is_read_or_refused(tmp_path, name, share, damage):
    data = FILES[name].encode()
    place = int(share * len(data))
    path = written(
        tmp_path, name, data[:place] if damage is None else data[:place] + damage + data[place + 1 :]
    )
    try:
        series = read_series(path)
    except GeoTLSError as error:
        assert name in str(error)
        return
    count = len(series.points)
    right = (np.abs(series.points.coordinates[:, None] - XYZ).max(axis=2) < 2e-5).any(axis=1)
    # A cut changes no position. A changed digit may change its own, which then is a spike.
    assert right.sum() >= count - (damage is not None)
    assert damage is None or count == COUNT or series.warnings


def test_a_damaged_line_is_named(tmp_path):
    with pytest.raises(GeoTLSError, match=r"A\.txyz2, line 13: The line is damaged"):
        read_series(written(tmp_path, "A.txyz2", txyz2().replace("00JAN01", "00JAN41")))
    assert "cut short in line 30" in read_series(written(tmp_path, "A.txyz2", txyz2()[:-70])).warnings[0]


def test_a_folder(tmp_path):
    files = {
        "AAAA.NA.tenv3": tenv3("AAAA"),
        "AAAA.txyz2": txyz2("AAAA"),
        "BBBB.pos": pbo("BBBB"),
        "CCCC.tenv3": "<html>Not found</html>\nor moved\n",
        "notes.txt": "Fetched on Monday",
        ".hidden": "",
    }
    for name, text in files.items():
        written(tmp_path, name, text)
    series = read_series(tmp_path)
    assert series.points.ids == ("AAAA",) * COUNT + ("BBBB",) * COUNT
    doubts = (
        "CCCC.tenv3, line 1",
        "left out: notes.txt.",
        "AAAA.NA.tenv3 and AAAA.txyz2",
        "different reference frames",
    )
    assert [doubt in text for doubt, text in zip(doubts, series.warnings)] == [True] * 4
    assert analyze_series(*series).warnings[:4] == series.warnings
    (tmp_path / "empty").mkdir()
    with pytest.raises(GeoTLSError, match="no station file"):
        read_series(tmp_path / "empty")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("id,date,x,y", "A,{0:%Y-%m-%dT%H:%M:%S}Z,{1},2.5"),
        ("id,t,x,y", "A,{0:%Y/%m/%d %H:%M},{1},2.5"),
        ("Nokta;Tarih;Saat;Sağa;Yukarı", "A;{0:%d.%m.%Y};{0:%H:%M:%S};{1};2.5"),
        ("time,id,date,x,y", "{0:%I:%M %p},A,{0:%m/%d/%Y},{1},2.5"),
        ("id,epoch,measured,x,y", "A,{2},{0:%d %b %Y %H:%M},{1},2.5"),
        ("id,year,month,day,time,x,y", "A,{0:%Y,%m,%d,%H:%M},{1},2.5"),
        ("id,year,doy,time,x,y", "A,{0:%Y,%j,%H:%M},{1},2.5"),
        ("id,MJD,x,y", "A,{3},{1},2.5"),
        ("date,x,y", "{0:%Y%m%d %H%M%S},{1},2.5"),
        ("", "A;{1};2.5;{0:%Y-%m-%d %H:%M:%S}"),
    ],
)
def test_tables_with_times_of_day(tmp_path, header, row):
    times = [datetime(2024, 3, 10, 6) + timedelta(hours=9 * step) for step in range(20)]
    rows = [row.format(time, step + 0.5, step, 60379.25 + 0.375 * step) for step, time in enumerate(times)]
    series = read_series(written(tmp_path, "A.csv", "\n".join([header, *rows])))
    assert (series.dates.tolist(), set(series.points.ids)) == (times, {"A"})
    assert series.points.coordinates[:, 0] == pytest.approx(np.arange(20) + 0.5)


def test_a_column_that_may_name_the_points_is_not_passed_over(tmp_path):
    rows = [f"{'KL'[row % 2]},{2000 + row / 10},1.5,2.5" for row in range(20)]
    series = read_series(written(tmp_path, "a.csv", "\n".join(["thing,date,x,y", *rows])))
    assert series.points.ids[:3] == ("K", "L", "K")
    assert "'thing' is taken to name the points" in series.warnings[0]


@pytest.mark.parametrize(
    ("dates", "cause"),
    [
        (("01/02/2024", "01/03/2024"), r"row 2 \(A\): The date '01/02/2024' can be read day first"),
        (("2024-01-01", "2024-02-30"), r"row 3 \(A\): '2024-02-30' is not a date"),
        (("2024-01-01 10:00", "2024-01-01 25:61"), "is not a date"),
        (("2024-01-01", ""), "empty cell"),
        (("08:00", "09:00"), "no field of dates"),
        (("45292", "45293"), "'45292' is not a date"),
    ],
)
def test_dates_that_cannot_be_read_are_named(tmp_path, dates, cause):
    text = "id,date,x,y\n" + "".join(f"A,{text},1.5,2.5\n" for text in dates)
    with pytest.raises(GeoTLSError, match=cause):
        read_series(written(tmp_path, "a.csv", text))


@given(st.datetimes(datetime(1900, 1, 1), datetime(2100, 1, 1)))
def test_every_spelling_of_a_moment_is_one_day_number(moment):
    moment = moment.replace(microsecond=0)
    east = (moment + timedelta(hours=3)).replace(tzinfo=timezone(timedelta(hours=3)))
    spellings = [moment, east, east.isoformat(), f"{moment:%d.%m.%Y %H:%M:%S}", np.datetime64(moment)]
    days = [*day_numbers([*spellings, decimal_year(moment)]), *day_numbers([moment.isoformat()])]
    assert {iso_text(day, with_time=True) for day in days} == {moment.isoformat()}


@pytest.mark.parametrize("name", ["COVE.IGS14.tenv", "COVE.txt"])
def test_tenv_has_displacements_that_a_list_can_place(tmp_path, name):
    path, velocity = written(tmp_path, name, tenv()), [0.36525, -0.7305, 0]
    assert analyze_series(*read_series(path)).local[0] == pytest.approx(velocity, abs=1e-6)
    result = analyze_series(*read_series(path, places=Points(PLACES[:1], ["COVE"], crs="EPSG:4979")))
    assert result.local[0] == pytest.approx(velocity, abs=1e-5)
    assert result.points.coordinates[0, :2] == pytest.approx(PLACES[0, :2])
    written(tmp_path, "POTS.tenv3", tenv3("POTS"))
    assert read_series(tmp_path).points.findings == ["station_file_left_out"]
