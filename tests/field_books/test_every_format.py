"""One simulated survey in each maker's format: as written, saved again, cut and damaged."""

import csv
import io
import json
import re
from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geotls.geotls_plugin import GeoTLSError, Points, adjust_terrestrial, read_observations, read_points
from support.field_writers import OTHER_UNITS, WRITERS, saved, survey, text_of
from support.running import run

STANDS, PLACES = survey()
ALL = {**WRITERS, **OTHER_UNITS}
TEXTS = {name: text_of(write(STANDS)) for name, write in ALL.items()}
MAKERS = [name for name in WRITERS if name != "a.csv"]


def in_si(book):
    rows = book.observations
    return np.column_stack([rows.values * rows.factors, rows.hi, rows.ht, book.details["readings"]])


@pytest.fixture(scope="module")
def leica(tmp_path_factory):
    return read_observations(saved(tmp_path_factory.mktemp("leica"), "a.gsi", TEXTS["a.gsi"]))


def adjusted(book):
    control = Points([PLACES["100"], PLACES["103"]], ["100", "103"])
    return adjust_terrestrial(book.observations, control, fixed=control.ids, reduction=False)


@pytest.mark.parametrize("name", ALL)
def test_each_format_gives_one_adjustment(tmp_path, leica, name):
    book = read_observations(saved(tmp_path, name, TEXTS[name]))
    assert (book.findings, book.observations.labels) == ([], leica.observations.labels)
    assert in_si(book) == pytest.approx(in_si(leica), abs=1e-6)
    assert book.dates == (() if name.endswith(("gsi", "m5")) else (date(2024, 3, 14),))
    ours, theirs = adjusted(book), adjusted(leica)
    assert ours.dof == theirs.dof
    assert ours.points.coordinates == pytest.approx(theirs.points.coordinates, abs=1e-5)
    assert ours.points.coordinates == pytest.approx(np.array([PLACES[n] for n in ours.points.ids]), abs=0.004)


@pytest.mark.parametrize("name", [name for name in ALL if not name.endswith(("gsi", "csv"))])
def test_the_stored_coordinates_are_points(tmp_path, name):
    points = read_points(saved(tmp_path, name, TEXTS[name]))
    assert points.coordinates == pytest.approx(np.array([s.place for s in STANDS]), abs=1e-5)
    assert points.findings == ["points_not_stored"]
    assert len(points.warnings[0].ids) == 16


@pytest.mark.parametrize("name", WRITERS)
def test_the_algorithms_take_the_file(tmp_path, name):
    path = saved(tmp_path, name, TEXTS[name])
    assert len(run("importobservations", INPUT=path).rows()) == 72
    assert len(run("adjustterrestrial", OBSERVATIONS=path, REDUCTION=1).rows()) == 20


def through_spreadsheet(text, separator=",", mark="."):
    """Rows padded to one width, and numbers without their last zeros."""
    rows = list(csv.reader(text.splitlines()))
    rows = [
        [re.sub(r"^-?\d+\.\d+$", lambda n: f"{float(n[0]):.12g}".replace(".", mark), c) for c in r]
        for r in rows
    ]
    width, file = max(map(len, rows)), io.StringIO()
    csv.writer(file, delimiter=separator).writerows(row + [""] * (width - len(row)) for row in rows)
    return file.getvalue()


SAVED_AGAIN = {
    "crlf and an end mark": lambda text: text.replace("\n", "\r\n") + "\x1a",
    "cr": lambda text: text.replace("\n", "\r"),
    "utf-16": lambda text: text.encode("utf-16"),
    "a byte order mark": lambda text: "\ufeff" + text,
    "trimmed": lambda text: re.sub(r" +\n", "\n", text).rstrip(),
    "empty lines": lambda text: "\n" + text.replace("\n", "\n\n"),
    "a spreadsheet": through_spreadsheet,
    "semicolons": lambda text: through_spreadsheet(text, ";", ","),
    "tabs": lambda text: through_spreadsheet(text, "\t"),
    "one quoted cell": lambda text: text_of('"{}"'.format(x.replace('"', '""')) for x in text.splitlines()),
}


@pytest.mark.parametrize(
    ("name", "how"),
    [
        (name, how)
        for name in MAKERS[1:]
        for how in list(SAVED_AGAIN)[: 6 if name == "a.jxl" else None]  # no spreadsheet saves XML so
    ],
)
def test_a_file_that_was_saved_again(tmp_path, leica, name, how):
    book = read_observations(saved(tmp_path, "again.txt", SAVED_AGAIN[how](TEXTS[name])))
    assert (book.findings, book.observations.labels) == ([], leica.observations.labels)
    assert in_si(book) == pytest.approx(in_si(leica), abs=1e-6)


@pytest.mark.parametrize("name", MAKERS)
def test_a_damaged_reading_is_refused_by_its_line(tmp_path, name):
    lines = TEXTS[name].splitlines()
    line = next(n for n in range(20, 30) if re.search(r"21\.322|EDM|Hz|^09F|^SD|^SS,|,AR", lines[n]))
    digit = list(re.finditer(r"(?<=\d\.\d)\d|(?<=\+0)0", lines[line]))[1].start()
    lines[line] = lines[line][:digit] + "x" + lines[line][digit + 1 :]
    with pytest.raises(GeoTLSError, match=f"{name}, line {line + 1}: "):
        read_observations(saved(tmp_path, name, text_of(lines)))


@pytest.mark.parametrize("name", MAKERS)
@settings(max_examples=60)
@given(end=st.integers(700, 4000))
def test_a_cut_file_is_told_or_has_only_whole_sights(tmp_path_factory, name, end):
    folder, text = tmp_path_factory.getbasetemp(), TEXTS[name]
    try:
        book = read_observations(saved(folder, name, text[:end]))
    except GeoTLSError as error:
        assert name in str(error)
        return
    if "cut_short" not in book.findings:
        whole = read_observations(saved(folder, name, text[: text.index("\n", end - 1) + 1]))
        assert json.dumps(in_si(book).tolist()) == json.dumps(in_si(whole).tolist())


@pytest.mark.parametrize("name", WRITERS)
def test_a_sight_to_the_stations_own_name_is_told(tmp_path, name):
    first = STANDS[0]
    shots = [*first.shots, first.shots[2]._replace(target=first.name)]
    book = read_observations(saved(tmp_path, name, text_of(ALL[name]([first._replace(shots=shots)]))))
    assert (book.findings, book.warnings[0].ids, len(book.observations)) == (
        ["sight_to_itself"],
        ("100",),
        18,
    )


def test_a_job_that_was_measured_again_a_week_later_is_told(tmp_path):
    text = TEXTS["a.raw"] + TEXTS["a.raw"].replace("14-Mar", "21-Mar")
    book = read_observations(saved(tmp_path, "a.raw", text))
    assert (book.findings, book.dates) == (["several_dates"], (date(2024, 3, 14), date(2024, 3, 21)))
    half = TEXTS["a.raw"].replace("ST,102", "CO,Temp:20C 21-Mar-2024 09:00:00\nST,102")
    assert read_observations(saved(tmp_path, "a.raw", half)).findings == []
