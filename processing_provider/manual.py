"""The page of the manual that a dialog's Help button opens."""

from __future__ import annotations

import re
from functools import cache
from html import escape
from pathlib import Path

from qgis import utils
from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

from .resources import ROOT

_DOCS = ROOT / "docs"
_NOT_TOPICS = ("architecture", "figures", "glossary", "outputs", "python", "reference", "warnings")
_LINK_TO_PAGE = re.compile(r'(href="(?!\w+:)[^"#]*)\.md\b')
_CODE_BLOCK, _CODE_MARK = re.compile(r"```\w*\n(.*?)```", re.DOTALL), "CODEBLOCK"
_PICTURE = re.compile(r'<img src="(?!\w+:)')
_STYLE = """<meta charset="utf-8"><style>
body { font: 11pt/1.5 sans-serif !important; max-width: 60em; margin: 2em auto; padding: 0 1em; }
table { border-collapse: collapse; margin: 1em 0 !important; } td { padding: .3em .6em; }
td p { margin: 0 !important; } h1, h2, h3 { margin: 1.2em 0 .4em !important; } img { max-width: 100%; }
p { margin: .7em 0 !important; }
pre { background: #f3f3f3; padding: .6em; font-size: 9.5pt; overflow-x: auto; }
</style></head>"""


def as_html(page: Path) -> str:
    """A page of Markdown as HTML, whose links lead to the HTML of the other pages."""
    document = QTextDocument()
    # Qt would set each line of a block of code as a paragraph, so the blocks go round it.
    parts = _CODE_BLOCK.split(page.read_text(encoding="utf-8"))
    document.setMarkdown(f"\n{_CODE_MARK}\n".join(parts[::2]))
    html = _LINK_TO_PAGE.sub(r"\1.html", document.toHtml())
    for code in parts[1::2]:
        html = html.replace(_CODE_MARK, f"<pre>{escape(code)}</pre>", 1)
    html = _PICTURE.sub(lambda found: f"{found[0]}{page.parent.as_uri()}/", html)
    return html.replace("</head>", _STYLE, 1)


@cache
def _browsable_manual() -> Path:
    """The whole manual in Processing's temporary folder: a browser would offer to download Markdown."""
    folder = Path(QgsProcessingUtils.tempFolder(), "geotls-manual")
    for page in (ROOT / "README.md", *_DOCS.rglob("*.md"), *ROOT.glob("examples/*.md")):
        target = folder / page.relative_to(ROOT).with_suffix(".html")
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(as_html(page), encoding="utf-8")
    return folder / "docs"


@cache
def _page_on(algorithm: str, usual: str) -> Path:
    """The ``usual`` page if it names the algorithm; or else another that does, at last the reference."""
    topics = [page for page in sorted(_DOCS.glob("*.md")) if page.stem not in _NOT_TOPICS]
    mentions = {page: page.read_text(encoding="utf-8").count(algorithm) for page in topics}
    pages = [page for page in topics if mentions[page]]
    return max(pages, key=lambda page: (page.stem == usual, mentions[page]), default=_DOCS / "reference.md")


def page_url(algorithm: str, usual: str) -> str:
    """Of the page on an algorithm, which is docs/``usual``.md as a rule."""
    page = _page_on(algorithm, usual)
    # qgis_process prints the address, which has to outlast its temporary folder.
    if utils.iface is None or not page.is_file() or not hasattr(QTextDocument, "setMarkdown"):
        return page.as_uri()
    try:
        return (_browsable_manual() / f"{page.stem}.html").as_uri()
    except OSError:
        return page.as_uri()
