"""A table's numbers, which reach a layout as text or are stamped on its pages afterwards."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from operator import attrgetter
from typing import Any, Literal

from almanac.inputs.text import without_direction_marks
from almanac.render.columns import Cell

BLANK = Cell("_")
"""Leaves the room of a time empty."""
Kind = Literal["numbers", "marks"]
_TEXT, _MARK = attrgetter("text"), attrgetter("mark")


@dataclass(frozen=True)
class Numbers:
    columns: Sequence[Sequence[Cell]]
    """From the left, in either language."""

    @cached_property
    def mark_length(self) -> int:
        return max(map(len, set(map(_MARK, chain(*self.columns)))))

    def texts(self, kind: Kind) -> list[Iterable[str]]:
        """By column."""
        return [map(_MARK if kind == "marks" else _TEXT, cells) for cells in self.columns]

    def written(self) -> Any:
        """Typst sets many lines of one paragraph far faster than as many cells."""
        marks = [[cell.mark for cell in cells] for cells in self.columns]
        rows = zip(*self.columns, strict=True)
        return {
            "lines": "\n".join([" ".join([cell.text for cell in row]) for row in rows]),
            "marks": ["\n".join(down) if any(down) else None for down in marks],
            "mark_length": self.mark_length,
        }


class Figures(Numbers):
    """One column of numbers that differ in length. It is set left to right as a whole."""

    def written(self) -> str:
        return without_direction_marks("\n".join([cell.text for cell in self.columns[0]]))


Put = Callable[[Numbers], Any]
"""Gives what stands for the numbers in a layout's data: their text, or the room that they need."""
