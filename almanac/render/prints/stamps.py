"""Numbers as a PDF's text operators, in glyphs that Typst has embedded.

Digits need no shaping or wrapping, so the pages that hold them need not be set again.
"""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from almanac.inputs.text import without_direction_marks
from almanac.render.columns import NO_VALUE
from almanac.render.prints.numbers import BLANK, Kind, Numbers
from almanac.render.prints.typesetter import Data

COLOUR_SPACE = "/Ink"
ENCODING = "latin-1"
"""Operators are text with a character for each byte."""
_ESCAPES = str.maketrans({"(": r"\(", ")": r"\)", "\\": r"\\", "\r": r"\r", "\n": r"\n"})


class Glyph(NamedTuple):
    character: str
    code: int
    advance: float
    """In thousandths of the size."""


class Face(NamedTuple):
    font: str
    """Its name among a page's resources."""
    glyphs: tuple[Glyph, ...]
    """Zero is the first."""


class Pen(NamedTuple):
    """How the cells of a row are written. Lengths are in thousandths of the size."""

    face: Face
    step: float
    tracking: float
    anchor: float
    colour: str
    dash_colour: str


class Stamp(NamedTuple):
    """One kind of a table's text, in its place on a page."""

    table: int
    kind: Kind
    opening: str
    pen: Pen

    @classmethod
    def from_mark(
        cls, facts: Data, faces: Sequence[Face], left_pt: float, top_pt: float
    ) -> "Stamp":
        """`facts` are those that `stamp` in layers.typ gives."""
        face, size_pt = faces[facts["face"]], facts["size_pt"]
        step, tracking = (
            round(facts[key] / size_pt * 1000, 2) for key in ("step_pt", "tracking_pt")
        )
        colour, dash_colour = (
            " ".join(f"{share:.4f}" for share in facts[key]) + " scn"
            for key in ("colour", "dash_colour")
        )
        opening = (
            f"BT {COLOUR_SPACE} cs {colour} {face.font} {size_pt:.4f} Tf "
            f"{facts['tracking_pt']:.4f} Tc {facts['pitch_pt']:.4f} TL "
            f"1 0 0 1 {left_pt + facts['x_pt']:.3f} {top_pt - facts['baseline_pt']:.3f} Tm"
        )
        pen = Pen(face, step, tracking, facts["anchor"], colour, dash_colour)
        return cls(facts["table"], facts["kind"], opening, pen)

    def operators(self, tables: Sequence[Numbers]) -> str:
        """Row by row, which is the order in which a reader selects them."""
        encode = _encoder(self.pen)
        columns = [map(encode, texts) for texts in tables[self.table].texts(self.kind)]
        rows = map("".join, zip(*columns, strict=True))
        return f"{self.opening}[{']TJ T*['.join(rows)}]TJ ET\n"


@lru_cache(64)
def _encoder(pen: Pen) -> Callable[[str], str]:
    """Gives a cell's part of a TJ array, in which a number moves the pen to the left."""
    glyphs = {glyph.character: glyph for glyph in pen.face.glyphs}

    def width(text: str) -> float:
        return sum(glyphs[character].advance + pen.tracking for character in text)

    def placed(text: str, back: float) -> str:
        """From `back` before the cell's start, and on to the next cell."""
        codes = b"".join(glyphs[character].code.to_bytes(2) for character in text)
        string = f"({codes.decode(ENCODING).translate(_ESCAPES)})"
        return f"{back:.2f}" * bool(back) + f"{string}{width(text) - back - pen.step:.2f} "

    @cache
    def encode(text: str) -> str:
        if text in ("", BLANK.text):
            return f"{-pen.step:.2f} "
        if text == NO_VALUE:
            zero = pen.face.glyphs[0].character
            centred = placed(text, (width(text) - width(f"{zero * 4}:")) / 2)
            return f"]TJ {pen.dash_colour}[{centred}]TJ {pen.colour}["
        text = without_direction_marks(text)
        return placed(text, pen.anchor * width(text))

    return encode
