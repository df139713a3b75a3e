"""Connects the project's ``tr`` to the compiled Qt catalogue of the user's language."""

from __future__ import annotations

from functools import cache

from qgis.PyQt.QtCore import QLocale, QTranslator

from ..geotls_plugin.common.i18n import set_translator
from .resources import ROOT

CONTEXT = "GeoTLS"


def use_language(locale: str) -> None:
    """Translate into a language such as "tr" or "tr_TR"; English where there is no catalogue."""
    translator = QTranslator()
    if not translator.load(str(ROOT / "i18n" / f"geotls_{locale[:2].lower()}.qm")):
        set_translator(str)
        return

    @cache
    def translate(text: str) -> str:
        return translator.translate(CONTEXT, text.encode()) or text

    set_translator(translate, QLocale(locale[:2].lower()).decimalPoint())
