"""An XML file as a tree, with no entity expanded and nothing fetched."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, TreeBuilder  # nosec: only the tree, not the parser
from xml.parsers import expat

from .. import feedback, limits
from ..i18n import tr
from .text import FilePath, file_error, read_text

ELEMENTS = 10_000_000
DEPTH = 200
_CHUNK = 1_000_000  # characters parsed between two chances to cancel


def read_xml(path: FilePath) -> Element:
    """The root element. Tags have no namespace, so that ``root.iter("point")`` finds them.

    A DOCTYPE that only names a DTD is passed over. One that declares anything itself is refused.
    """
    text = re.sub(r"^\s*<\?xml[^>]*\?>", "", read_text(path), count=1)
    limits.require_within(text.count("<") - text.count("</"), ELEMENTS, tr("Elements of an XML file"))
    builder, parser = TreeBuilder(), expat.ParserCreate()
    depth = 0

    def refuse_entities(*_: object) -> None:
        raise file_error(path, tr("The file has a DOCTYPE, and XML entities are not expanded. Remove it."))

    def doctype(_name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            refuse_entities()

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > DEPTH:
            raise file_error(path, tr("The XML is damaged or cut short."), parser.CurrentLineNumber)
        builder.start(tag.rpartition(":")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    parser.buffer_text = True
    parser.StartDoctypeDeclHandler, parser.SkippedEntityHandler = doctype, refuse_entities
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    try:
        for first in range(0, len(text), _CHUNK):
            feedback.progress()
            parser.Parse(text[first : first + _CHUNK], False)
        parser.Parse("", True)
    except expat.ExpatError as error:
        raise file_error(path, tr("The XML is damaged or cut short."), error.lineno) from error
    return builder.close()
