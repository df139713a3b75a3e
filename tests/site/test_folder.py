"""The site's folder as people keep it. It is a stored format: what these tests write must always open."""

import shutil
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotls.geotls_plugin.common.errors import GeoTLSError
from geotls.geotls_plugin.formats.site.folder import monitor_site, read_site
from geotls.geotls_plugin.formats.site.names import period_in
from simulated_site import SimulatedSite, dates

DAYS = dates(4)


@pytest.fixture
def site(tmp_path):
    site = SimulatedSite.dam(tmp_path / "site")
    for day in DAYS[:3]:
        site.coordinates(day, {})
    return site


def described(site, **files):
    for name, text in files.items():
        (site.folder / name.replace("_", ".")).write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_site(site.folder, None, None, {})


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("K12_2025-10-13_final", "2025-10-13"),
        ("2025-10-13_2025-10-15", "2025-10-13"),
        ("dam20251013", "2025-10-13"),
        ("20251013T0930", "2025-10-13"),
        ("3. ölçü 04.03.2025", "2025-03-04"),
        ("13-10-2025", "2025-10-13"),
        ("10_13_2025", "2025-10-13"),
        ("13 EKİM 2025", "2025-10-13"),
        ("Oct 13, 2025", "2025-10-13"),
        ("Şubat 2025", "2025-02"),
        ("S\u0327ubat 2025", "2025-02"),
        ("2025_march", "2025-03"),
        ("marker 2025", "2025"),
        ("2025-10", "2025-10"),
        ("SS_1988", "1988"),
        ("03-04-2025", None),
        ("2025-13-01", None),
        ("2025-02-30", None),
        ("13.10.25", None),
        ("epoch 12", None),
        ("job 120251", None),
    ],
)
def test_the_date_in_a_name(name, expected):
    period = period_in(name)
    assert (period and period.text) == expected


@given(
    st.dates(date(1950, 1, 1), date(2099, 12, 31)),
    st.sampled_from(["%Y-%m-%d", "%Y_%m_%d", "%Y%m%d", "%d.%m.%Y", "%d %B %Y"]),
    st.sampled_from(["", "dam ", "K7_", "No 12 - "]),
    st.sampled_from(["", "_v2", " (1)"]),
)
def test_any_day_is_found_among_other_words(day, form, before, after):
    assert period_in(before + day.strftime(form) + after) == (day, day)


@pytest.mark.parametrize(
    "content", [b"", b"id,x,y,z\nR1,1,2,three\n", bytes(range(256)) * 4, b"id,x,y,z\nQ,1,2,3\n"]
)
@pytest.mark.parametrize(("place", "status"), [(0, 1), (1, 0), (2, 1)])
def test_a_damaged_campaign_is_named_and_left_out(site, heard, content, place, status):
    if place == 0 and b"Q" in content:
        content = b"nothing"  # a sound list of other points would be a sound zero
    name = f"{DAYS[place]}.csv"
    (site.folder / name).write_bytes(content)
    result = monitor_site(site.folder)
    assert ([item.name for item in result.left_out], len(result.campaigns)) == ([name], 2)
    assert (result.status, result.is_stale) == (status, place == 2)
    assert any(name in text for text in (result.warnings if status else heard.notes))


@pytest.mark.parametrize("damaged", ["sights.csv", "gnss.csv", "levelling.csv"])
def test_one_damaged_file_leaves_its_whole_campaign_out(site, damaged):
    file = site.observe(DAYS[3], {}) / damaged
    file.write_bytes(b"\0" * 4096)
    result = monitor_site(site.folder)
    assert result.findings == ["campaign_left_out"]
    assert damaged in result.warnings[0]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("new.csv", "campaign_undated"),
        ("latest/list.csv", "campaign_undated"),
        ("03-04-2024.csv", "campaign_undated"),
        ("2024-01-15.gpkg", "campaign_left_out"),
        ("2024-01-15/photo.jpg", "campaign_left_out"),
        ("2023-07-17 - Copy.csv", "campaign_left_out"),
        *[
            (name, None)
            for name in ("_old/2024-01-15.csv", "photos/a.jpg", "report 2024-01-15.pdf", "notes.txt")
        ],
        *[
            (name, None)
            for name in ("results.gpkg", "results 2023-07-17.gpkg", "~$points.xlsx", "points.csvt")
        ],
    ],
)
def test_what_else_lies_in_the_folder(site, name, code):
    (site.folder / name).parent.mkdir(exist_ok=True)
    shutil.copy(site.folder / f"{DAYS[2]}.csv", site.folder / name)
    result = monitor_site(site.folder)
    assert (result.findings, result.status) == (([code], 1) if code else ([], 0))


def test_years_in_folders_and_loose_files_of_one_day(site):
    for day in DAYS[:3]:
        (folder := site.folder / "2023" / str(day) / "office").mkdir(parents=True)
        (site.folder / f"{day}.csv").rename(folder / "list.csv")
    folder = site.observe(DAYS[3], {})
    for file in folder.iterdir():
        file.rename(site.folder / f"{DAYS[3]:%Y%m%d}_{file.name}")
    folder.rmdir()
    campaigns = described(site).campaigns
    assert [campaign.when.first for campaign in campaigns] == DAYS
    assert len(campaigns[0].read()) == 22
    assert len(campaigns[3].read().baselines) == 10


@pytest.mark.parametrize(
    "text",
    [
        "# Ours\n[site]\nFORMAT = 1\nPROJECT = Gölet #2\nALARM_LIMIT = 20 mm  # agreed\nZERO=2023-04\nDATUM "
        "= 4\n",
        'project: "Gölet #2"\r\nalarm limit: 0,02\r\nzero: 04.2023\r\ndatum: levelled\r\n'.encode("cp1254"),
        "PROJECT;Gölet #2;\nALARM_LIMIT;2 cm;\nZERO;Nisan 2023;\nCLIENT;\nDATUM;4;\n;;\n".encode("utf-16"),
    ],
)
def test_settings(site, heard, text):
    settings = described(site, settings_txt=text).settings
    assert (settings.project, settings.alarm_limit, settings.datum) == ("Gölet #2", 0.02, "levelled")
    assert (settings.zero.text, heard.warnings) == ("2023-04", [])
    assert len(monitor_site(site.folder).campaigns) == 2
    assert len(monitor_site(site.folder, zero=2023).campaigns) == 3  # an argument comes first


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"settings_txt": "ALARM_LIMT = 0.02"}, "ALARM_LIMIT"),
        ({"points_csv": "id,role,alarms\nR1,reference,\nR2,reference,\nR4,reference,"}, "'alarm'"),
        ({"points_csv": "id,alarm\nC1,0.02\n"}, "spell them alike"),
    ],
)
def test_a_limit_that_would_watch_nothing_is_told(site, files, words):
    described(site, **files)
    result = monitor_site(site.folder)
    assert (result.status, len(result.warnings)) == (1, 1)
    assert words in result.warnings[0]


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"settings_txt": "FORMAT = 2"}, "later version"),
        ({"settings_txt": "\nALARM_LIMIT = -1"}, "line 2: ALARM_LIMIT"),
        ({"settings_txt": "ALARM_LIMIT = 0.02\nALARM_LIMIT = 0.03"}, "twice"),
        ({"settings_txt": "ALARM_LIMIT = tolerance"}, "no field 'tolerance'"),
        ({"settings_txt": "WARNING_LIMIT = 0.05\nALARM_LIMIT = 0.02"}, "above the alarm limit"),
        ({"settings_txt": "ZERO = 2030"}, "No campaign lies"),
        ({"settings_txt": "AS_OF = yesterday"}, "not a date"),
        ({"points_txt": "id,x,y\nR1,1,2"}, "Keep one"),
        ({"points_csv": "id,role\nR1,referense\nR2,"}, "Did you mean 'reference'"),
        ({"points_csv": "id,alarm\nR1,0\nR2,1"}, "no limit"),
        ({"points_csv": "id,v_alarm (mm/day)\nR1,2\nR2,1"}, "unit of the field"),
        ({"points_csv": "id,alarm\nR1,0.1\nR1,0.2"}, "Duplicate id"),
        ({"events_csv": "date,id,event\n2023-05-01,C01,destroyed"}, "no event"),
        ({"events_csv": "date,id,event\nMay,C01,retired"}, "not a date"),
        ({"events_csv": "date,id,event\n2023-05-01,,retired"}, "needs the id"),
    ],
)
def test_a_mistake_is_refused_with_its_cause(site, files, words):
    with pytest.raises(GeoTLSError, match=words):
        described(site, **files)
        monitor_site(site.folder)


def test_tables_in_turkish_as_a_spreadsheet_saves_them(site):
    (site.folder / "points.csv").unlink()
    points = "Nokta;Sağa;Yukarı;Kot;Rol;Uyarı (mm);Alarm (mm);Eksen (gon);Profil\r\n"
    points += "R1;511740,1;4400023,6;911,7;Referans;;;;\r\n"
    points += "C01;511862,6;4399997,6;;kret;12,5;2 cm;200;Kret\r\nS1;;;;Yardımcı;;;;\r\n"
    events = "Tarih;Nokta;Olay;Yeni ad;Açıklama\r\n"
    events += "25.06.2023;C01;Yenilendi;Ç01;Kırıldı\r\n01.07.2023;;Not;;Taşkın\r\n"
    found = described(site, noktalar_csv=points.encode("cp1254"), olaylar_csv=events.encode("cp1254"))
    mark = found.mark("Ç01")
    assert (mark.warning, mark.alarm, mark.axis, mark.profile) == (0.0125, 0.02, 180.0, "Kret")
    assert (found.references, found.mark("S1").role, found.rough.ids) == (["R1"], "auxiliary", ("R1", "C01"))
    assert [event[1:] for event in found.events] == [
        ("C01", "replaced", "Ç01", "Kırıldı"),
        ("", "note", "", "Taşkın"),
    ]


@pytest.mark.parametrize("day", ["2024-06-25", "25 Jun 2024"])
def test_a_note_may_hold_numbers(site, day):
    (event,) = described(
        site, events_csv=f"date,id,event,note\n{day},C07,reset,hit by 2 trucks at 14 h\n"
    ).events
    assert (event.when.text, event.note) == ("2024-06-25", "hit by 2 trucks at 14 h")


@pytest.mark.parametrize("text", ["", "date,id,event,new_id\n"])
def test_there_may_be_no_events_yet(site, text):
    assert described(site, events_csv=text).events == []


def test_a_folder_with_no_campaign_is_refused(site):
    with pytest.raises(GeoTLSError, match="no folder"):
        monitor_site(site.folder / "points.csv")
    with pytest.raises(GeoTLSError, match=r"holds no campaign.*sights\.csv"):
        monitor_site(site.observe(DAYS[3], {}))
