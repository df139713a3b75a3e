"""The Turkish catalogue is complete, compiled, and changes no number."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale

import make_catalogue
from geotls.geotls_plugin.common.i18n import tr
from geotls.processing_provider.translation import use_language
from support.running import GURPINAR, MEMORY, MOVED, refusal, run


@pytest.fixture
def turkish():
    use_language("tr_TR")
    QLocale.setDefault(QLocale("tr_TR"))
    yield
    use_language("en")
    QLocale.setDefault(QLocale.c())


def test_every_text_is_translated_and_compiled(turkish):
    known, texts = make_catalogue.translations(), make_catalogue.source_texts()
    assert sorted(known) == texts, "run make generated"
    for text in texts:
        assert known[text] not in ("", text)
        assert sorted(re.findall(r"\{.*?\}", known[text])) == sorted(re.findall(r"\{.*?\}", text))
        assert tr(text) == known[text], "run make generated"


def test_no_text_in_the_toolbox_bypasses_the_catalogue(plugin):
    def texts():
        for algorithm in (listed.create() for listed in plugin.provider.algorithms()):
            yield from (
                algorithm.displayName(),
                algorithm.group(),
                algorithm.shortHelpString(),
                algorithm.keywords(),
            )
            yield from (
                item.description()
                for item in algorithm.outputDefinitions()
                if item.name().isupper() and "CHILD" not in item.name()
            )
            for item in algorithm.parameterDefinitions():
                yield from (
                    item.description(),
                    item.help(),
                    *(item.options() if item.type() == "enum" else ()),
                )

    english = set(texts())
    use_language("tr")
    try:
        assert english & set(texts()) == {"Gauss-Helmert", "Tong", "IAUE", "Helmert", "BIQUE"}
    finally:
        use_language("en")


def test_messages_and_reports_are_turkish(turkish):
    result = run("deformationanalysis", **GURPINAR, REPORT=MEMORY)
    assert "13 noktadan 5 tanesi hareket etti" in result.text()
    assert not re.search(r"\b(the|of|and|from|point|test is)\b", result.text())
    assert '<html lang="tr">' in Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "duyarlığı olmadığından" in refusal("deformationanalysis", **{**GURPINAR, "SIGMA": None})
    assert (
        QgsApplication.processingRegistry().createAlgorithmById("geotls:adjustnetwork").displayName()
        == "Ağı dengele"
    )


def test_files_do_not_depend_on_the_locale(tmp_path, request):
    run("deformationanalysis", **GURPINAR, OUTPUT=tmp_path / "en.csv")
    request.getfixturevalue("turkish")
    (tmp_path / "a.csv").write_text(
        GURPINAR["EPOCH1"].read_text().replace("id,x,y,z", "İSİM,X,Y,Z"), encoding="utf-8"
    )
    assert (
        run("deformationanalysis", **{**GURPINAR, "EPOCH1": tmp_path / "a.csv"}, OUTPUT=tmp_path / "tr.csv")[
            "MOVED"
        ]
        == MOVED
    )
    assert (tmp_path / "tr.csv").read_bytes() == (tmp_path / "en.csv").read_bytes()
