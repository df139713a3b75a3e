"""A long list is read the quick way, and must give what the careful way does."""

import pytest

from geotls.geotls_plugin.common import feedback
from geotls.geotls_plugin.formats.text import delimited

HEADER = "id;x;y;code"
ROWS = [f"P{number};{number},5;{2 * number},25;{'ab' * (number % 2)}" for number in range(3500)]


def inserted(line):
    return [HEADER, *ROWS[:2000], line, *ROWS[2000:]]


@pytest.mark.parametrize(
    ("lines", "quick"),
    [
        (["A title", HEADER, ";m;m;", *ROWS, "Total;1;2;"], True),
        (ROWS, True),
        ([HEADER, *(f"{row};;" for row in ROWS)], True),
        ([HEADER, *(row.replace(";", " ; ") for row in ROWS)], True),
        (inserted("# a remark"), True),
        (inserted(HEADER), False),
        (inserted(";;;"), False),
        (inserted("Q;1"), False),
        (inserted('"Q";1;2;'), False),
        ([HEADER, *(row.replace(",5;", ",5 mm;") for row in ROWS)], False),
    ],
)
def test_both_ways_agree(tmp_path, monkeypatch, lines, quick):
    path, results = tmp_path / "a.csv", []
    path.write_text("\n".join(lines))
    with feedback.muted():
        assert (delimited._long_table(path, delimited._content(path), ";", None) is not None) == quick
    for long in (3000, 10**9):
        monkeypatch.setattr(delimited, "_LONG", long)
        with feedback.recording() as heard:
            table = delimited.read_table(path)
        results.append((table.columns, table.cells, list(table.rows), table.has_header, heard))
    assert results[0] == results[1]
