"""Joins a calendar layer, a city layer and the stamped numbers into one PDF."""

import io
import json
import struct
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from pikepdf import Array, Dictionary, Name, Object, Page, Pdf, String, parse_content_stream

from almanac.render.prints.numbers import Numbers
from almanac.render.prints.pdf_file import PdfObject, pdf_bytes
from almanac.render.prints.stamps import COLOUR_SPACE, ENCODING, Face, Glyph, Stamp

_OVERHANG_PT = 100
"""A part is not cut at its edges: descenders and labels reach beyond them."""


class CityLayer(NamedTuple):
    """One print's parts, as forms for a page to draw, and the fonts and pictures that they use."""

    parts: list[PdfObject]
    heights_pt: list[float]
    objects: dict[int, PdfObject]


def city_layers(content: bytes) -> list[CityLayer]:
    """From a page for each part. A print's first part has a mark."""
    layers: list[CityLayer] = []
    with Pdf.open(io.BytesIO(content)) as pdf:
        read = _reader(pdf)
        for page in pdf.pages:
            if Name.Annots in page:
                layers.append(CityLayer([], [], {}))
            parts, heights_pt, objects = layers[-1]
            parts.append(_form(page))
            heights_pt.append(float(page.obj.MediaBox[3]))
            _gather(parts[-1], read, objects)
    return layers


def _form(page: Page) -> PdfObject:
    """The page's own stream, with its origin at the top left."""
    source, stream = PdfObject.read(page.Contents)
    _, _, width_pt, height_pt = map(float, page.obj.MediaBox.as_list())
    box = (-_OVERHANG_PT, -_OVERHANG_PT, width_pt + _OVERHANG_PT, height_pt + _OVERHANG_PT)
    entries = b"/Subtype/Form/BBox[%d %d %d %d]/Matrix[1 0 0 1 0 %.3f]" % (*box, -height_pt)
    resources = b"/Resources %b" % page.Resources.unparse()
    return PdfObject(b"<<" + entries + resources + source.removeprefix(b"<<"), stream)


def _reader(pdf: Pdf) -> Callable[[int], PdfObject]:
    return cache(lambda number: PdfObject.read(pdf.get_object(number, 0)))


def _gather(user: PdfObject, read: Callable[[int], PdfObject], found: dict[int, PdfObject]) -> None:
    """Adds all that `user` refers to, directly or not."""
    for number in user.references:
        if number not in found:
            found[number] = read(number)
            _gather(found[number], read, found)


class _Overlay(NamedTuple):
    """What is drawn over one of the calendar's pages."""

    number: int
    """Of the object that it replaces."""
    parts: str
    stamps: list[Stamp]


class CalendarLayer:
    """Pages with marks, after a page of `characters` in each face that can be stamped.

    Whatever a city adds is held by an empty object, whose number the pages already refer to.
    """

    def __init__(self, content: bytes, characters: str, part_count: int) -> None:
        with Pdf.open(io.BytesIO(content)) as pdf:
            specimens = list(takewhile(lambda page: Name.Annots not in page, pdf.pages))
            faces = [_face(page, f"/Stamp{n}", characters) for n, page in enumerate(specimens)]
            parts = [pdf.make_indirect(Dictionary()) for _ in range(part_count)]
            resources = [
                (_only(specimens[0].Resources.ColorSpace), Name.ColorSpace, COLOUR_SPACE),
                *((part, Name.XObject, f"/Part{n}") for n, part in enumerate(parts)),
                *(
                    (_only(page.Resources.Font), Name.Font, face.font)
                    for page, face in zip(specimens, faces, strict=True)
                ),
            ]
            # The metadata would name no city.
            del pdf.pages[: len(specimens)], pdf.Root.Metadata
            self._overlays = []
            for page in pdf.pages:
                for resource, kind, name in resources:
                    page.add_resource(resource, kind, Name(name))
                links, overlay = page.obj.Annots.as_list(), pdf.make_indirect(Dictionary())
                self._overlays.append(_Overlay(_number(overlay), *_read_marks(links, faces)))
                page.obj.Contents = Array([page.obj.Contents, overlay])
                del page.obj.Annots
            self._root, self._parts = _number(pdf.Root), list(map(_number, parts))
            self._objects = {self._root: PdfObject.read(pdf.Root)}
            _gather(self._objects[self._root], _reader(pdf), self._objects)

    def joined(self, city: CityLayer, tables: Sequence[Numbers], title: str, author: str) -> bytes:
        shift = max(self._objects)
        added = {number + shift: each for number, each in city.objects.items()}
        added |= zip(self._parts, city.parts, strict=True)
        objects = self._objects | {number: each.renumbered(shift) for number, each in added.items()}
        for number, parts, stamps in self._overlays:
            operators = parts + "".join([stamp.operators(tables) for stamp in stamps])
            objects[number] = PdfObject.compressed(operators.encode(ENCODING))
        return pdf_bytes(objects, self._root, Dictionary(Title=title, Author=author))


def _number(found: Object) -> int:
    return found.objgen[0]


def _read_marks(links: Iterable[Object], faces: Sequence[Face]) -> tuple[str, list[Stamp]]:
    """The operators that draw the city's parts, and the stamps."""
    parts, stamps = "", []
    for link in links:
        facts = json.loads(bytes(link.A.URI).removeprefix(b"mark:"))
        left_pt, _, _, top_pt = map(float, link.Rect.as_list())
        if "part" in facts:
            parts += f"q 1 0 0 1 {left_pt:.3f} {top_pt:.3f} cm /Part{facts['part']} Do Q\n"
        else:
            stamps.append(Stamp.from_mark(facts, faces, left_pt, top_pt))
    return parts, stamps


def _face(specimen: Page, name: str, characters: str) -> Face:
    shown = (piece for each in parse_content_stream(specimen, "TJ") for piece in each.operands[0])
    data = b"".join(bytes(piece) for piece in shown if isinstance(piece, String))
    codes = struct.unpack(f">{len(characters)}H", data)
    spans = _only(specimen.Resources.Font).DescendantFonts[0].W.as_list()
    advances = {
        code: float(advance)
        for first, last, advance in zip(spans[::3], spans[1::3], spans[2::3], strict=True)
        for code in range(int(first), int(last) + 1)
    }
    pairs = zip(characters, codes, strict=True)
    return Face(name, tuple(Glyph(character, code, advances[code]) for character, code in pairs))


def _only(resources: Object) -> Object:
    (name,) = resources.keys()
    return resources[name]
