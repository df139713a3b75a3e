"""An XML file as a tree, with no entity expanded and nothing fetched."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from xml.etree.ElementTree import Element, TreeBuilder  # nosec: only the tree, not the parser
from xml.parsers import expat

from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.i18n import tr
from .encoding import FilePath, file_error, read_text

ELEMENTS = 5_000_000
DEPTH = 200
_CHUNK = 1_000_000  # characters parsed between two chances to cancel


class _Builder:
    """Builds the tree. Elements with one of the ``tags`` are set aside in ``done`` as they end."""

    def __init__(self, path: FilePath, tags: Collection[str] = ()) -> None:
        self._path, self._tags = path, tags
        self._open: list[Element] = []
        self._held = 0  # elements since the last one was set aside
        self.tree, self.parser = TreeBuilder(), expat.ParserCreate()
        self.done: list[tuple[int, Element]] = []
        self._line = 0  # on which the element that will be set aside next began
        self.parser.buffer_text = True
        self.parser.StartDoctypeDeclHandler = self._doctype
        self.parser.SkippedEntityHandler = self._refuse_entities
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = self.tree.data

    def _refuse_entities(self, *_: object) -> None:
        raise file_error(
            self._path, tr("The file has a DOCTYPE, and XML entities are not expanded. Remove it.")
        )

    def _doctype(self, _name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            self._refuse_entities()

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._open) > DEPTH:
            raise self._damaged(self.parser.CurrentLineNumber)
        self._held += 1
        tag = tag.rpartition(":")[2]
        if tag in self._tags:
            self._line = self.parser.CurrentLineNumber
        self._open.append(self.tree.start(tag, attributes))

    def _end(self, tag: str) -> None:
        element = self._open.pop()
        self.tree.end(element.tag)
        if element.tag in self._tags and self._open:
            del self._open[-1][-1]
            self.done.append((self._line, element))
            self._held = 0

    def _damaged(self, line: int) -> GeoTLSError:
        return file_error(self._path, tr("The XML is damaged or cut short."), line)

    def feed(self, piece: str | bytes, *, last: bool = False) -> None:
        feedback.progress()
        _require_elements(self._held)
        try:
            self.parser.Parse(piece, last)
        except expat.ExpatError as error:
            raise self._damaged(error.lineno) from error


def _require_elements(count: int) -> None:
    limits.require_within(count, ELEMENTS, tr("Elements of an XML file"))


def _text(path: FilePath) -> str:
    """Without its declaration, whose encoding no longer holds."""
    return re.sub(r"^(\s*)<\?xml[^>]*\?>", r"\1", read_text(path), count=1)


def read_xml(path: FilePath) -> Element:
    """The root element. Tags have no namespace, so that ``root.iter("point")`` finds them.

    A DOCTYPE that only names a DTD is passed over. One that declares anything itself is refused.
    """
    text = _text(path)
    _require_elements(text.count("<") - text.count("</"))
    builder = _Builder(path)
    for first in range(0, len(text), _CHUNK):
        builder.feed(text[first : first + _CHUNK])
    builder.feed("", last=True)
    return builder.tree.close()


def _stream(
    path: FilePath, pieces: Iterable[str | bytes], tags: Collection[str]
) -> Iterator[tuple[int, Element]]:
    builder = _Builder(path, tags)
    for piece in pieces:
        builder.feed(piece)
        yield from builder.done
        builder.done.clear()
    builder.feed(b"", last=True)
    yield from builder.done


def stream_xml(path: FilePath, pieces: Iterable[bytes], tags: Collection[str]) -> Iterator[Element]:
    """The elements with some ``tags`` as they end, which are not kept. ``path`` is for messages."""
    return (element for _, element in _stream(path, pieces, tags))


def xml_records(path: FilePath, tags: Collection[str]) -> Iterator[tuple[int, Element]]:
    """As ``stream_xml`` for a file, and each element with its line."""
    text = _text(path)
    return _stream(path, (text[first : first + _CHUNK] for first in range(0, len(text), _CHUNK)), tags)
