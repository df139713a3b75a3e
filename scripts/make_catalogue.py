"""Bring i18n/geotls_tr.ts up to date with the code's texts, and compile it.

The texts are read from the syntax tree, since pylupdate5 skips some calls without a word.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from xml.etree import ElementTree

from harness import ROOT

CATALOGUE = ROOT / "i18n" / "geotls_tr.ts"


def source_texts() -> list[str]:
    texts = set()
    for path in (*ROOT.glob("geotls_plugin/**/*.py"), *ROOT.glob("processing_provider/**/*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "tr":
                if not isinstance(node.args[0], ast.Constant):
                    raise ValueError(f"{path}:{node.lineno}: tr needs a literal")
                texts.add(str(node.args[0].value))
    return sorted(texts)


def translations() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {item.findtext("source", ""): item.findtext("translation", "") for item in messages}


def write(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="tr")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "GeoTLS"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    CATALOGUE.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([compiler, str(CATALOGUE)], check=True)


if __name__ == "__main__":
    write(translations())
