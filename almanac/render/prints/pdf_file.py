"""A PDF as numbered objects that stay compressed. Saving through pikepdf takes twice as long."""

import hashlib
import re
import struct
import zlib
from collections.abc import Mapping
from itertools import accumulate
from typing import NamedTuple

from pikepdf import Dictionary, Object, Stream

_REFERENCE = re.compile(rb"\b(\d+) 0 R\b")
_ENTRY = struct.Struct(">BIH")
_UNUSED, _AT_OFFSET, _PACKED = range(3)


class PdfObject(NamedTuple):
    """Its source must hold none of a user's text, which might read like a reference."""

    source: bytes
    """The object itself, or a stream's dictionary."""
    stream: bytes | None = None

    @classmethod
    def read(cls, found: Object) -> "PdfObject":
        if isinstance(found, Stream):
            return cls(found.stream_dict.unparse(), found.read_raw_bytes())
        return cls(found.unparse(resolved=True))

    @classmethod
    def compressed(cls, content: bytes, entries: bytes = b"") -> "PdfObject":
        stream = zlib.compress(content)
        return cls(b"<<%b/Filter/FlateDecode/Length %d>>" % (entries, len(stream)), stream)

    @property
    def references(self) -> list[int]:
        return list(map(int, _REFERENCE.findall(self.source)))

    def renumbered(self, shift: int) -> "PdfObject":
        """With its references shifted."""
        source = _REFERENCE.sub(lambda found: b"%d 0 R" % (int(found[1]) + shift), self.source)
        return PdfObject(source, self.stream)


def pdf_bytes(objects: Mapping[int, PdfObject], root: int, about: Dictionary) -> bytes:
    """With an object stream for the small objects, and so a cross-reference stream."""
    info, pack, index = (max(objects) + step for step in (1, 2, 3))
    small = {number: each.source for number, each in objects.items() if each.stream is None}
    small[info] = about.unparse()
    streams = {number: each for number, each in objects.items() if number not in small}
    entries = {number: (_PACKED, pack, place) for place, number in enumerate(small)}
    file = bytearray(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    def append(number: int, each: PdfObject) -> None:
        entries[number] = (_AT_OFFSET, len(file), 0)
        file.extend(b"%d 0 obj\n%b\n" % (number, each.source))
        file.extend(b"stream\n%b\nendstream\nendobj\n" % (each.stream or b""))

    for number, each in (streams | {pack: _packed(small)}).items():
        append(number, each)
    index_offset, identity = len(file), hashlib.sha256(file).hexdigest()[:32].encode()
    entries[index] = (_AT_OFFSET, index_offset, 0)
    rows = [_ENTRY.pack(*entries.get(number, (_UNUSED, 0, 65535))) for number in range(index + 1)]
    trailer = b"/Type/XRef/W[1 4 2]/Size %d/Root %d 0 R/Info %d 0 R" % (len(rows), root, info)
    trailer += b"/ID[<%b><%b>]" % (identity, identity)
    append(index, PdfObject.compressed(b"".join(rows), trailer))
    return bytes(file + b"startxref\n%d\n%%%%EOF\n" % index_offset)


def _packed(sources: Mapping[int, bytes]) -> PdfObject:
    starts = accumulate((len(source) + 1 for source in sources.values()), initial=0)
    head = b"".join([b"%d %d " % pair for pair in zip(sources, starts, strict=False)])
    entries = b"/Type/ObjStm/N %d/First %d" % (len(sources), len(head))
    return PdfObject.compressed(head + b"\n".join(sources.values()), entries)
