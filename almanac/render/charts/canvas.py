"""A chart, and the canvas on which one is composed in its own units."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from almanac.render.charts.drawing import WIDTH, Mark, draw
from almanac.sky.arrays import Floats, floats

Side = Literal["above", "below", "left", "right", "centre"]
DASHED = (5.0, 4.0)
DOTTED = (1.5, 3.0)


class Label(NamedTuple):
    """Text beside a point, which is given in shares of the drawing from its top left."""

    x: float
    y: float
    text: str
    side: Side
    colour: str
    minor: bool
    """Left out where the chart is narrow."""


class Key(NamedTuple):
    """An entry of the legend."""

    text: str
    colour: str
    style: Literal["fill", "line", "dashed", "dotted", "dot"] = "line"


@dataclass(frozen=True)
class Chart:
    title: str
    description: str
    """What a reader who cannot see the chart should learn from it."""
    marks: tuple[Mark, ...]
    aspect: float
    labels: tuple[Label, ...]
    legend: tuple[Key, ...]
    keeps_shape: bool
    """Otherwise it may be stretched, as on a phone."""

    @property
    def paths(self) -> str:
        return draw(self.marks, self.aspect)

    @property
    def view_box(self) -> str:
        return f"0 0 {WIDTH} {WIDTH / self.aspect:.1f}"

    @property
    def svg(self) -> str:
        """The drawing alone, as a file for print."""
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" preserveAspectRatio="none" '
            f'viewBox="0 0 {10 * WIDTH} {10 * WIDTH / self.aspect:.0f}">'
            f"{draw(self.marks, self.aspect, in_tenths=True)}</svg>"
        )


class Canvas:
    """Colours are names in the palette, widths are CSS pixels, and NaN lifts the pen.

    Ranges run from the left and from the bottom. Marks are cut at the edges; labels are not.
    """

    def __init__(
        self,
        x_range: tuple[float, float],
        y_range: tuple[float, float],
        aspect: float = 2.0,
        keeps_shape: bool = False,
    ) -> None:
        self.x_range, self.y_range = x_range, y_range
        self._aspect, self._keeps_shape = aspect, keeps_shape
        self._marks: list[Mark] = []
        self._labels: list[Label] = []

    def copy(self) -> "Canvas":
        """To label in one language what is drawn once for all."""
        twin = Canvas(self.x_range, self.y_range, self._aspect, self._keeps_shape)
        twin._marks, twin._labels = [*self._marks], [*self._labels]
        return twin

    def _shares(self, x: ArrayLike, y: ArrayLike) -> Floats:
        (left, right), (bottom, top) = self.x_range, self.y_range
        across, up = (floats(x) - left) / (right - left), (floats(y) - bottom) / (top - bottom)
        points = np.empty((*np.broadcast(across, up).shape, 2))
        points[..., 0], points[..., 1] = across, up
        return points.reshape(-1, 2)

    def line(
        self,
        x: ArrayLike,
        y: ArrayLike,
        colour: str,
        width: float = 1.75,
        dashes: tuple[float, ...] = (),
        opacity: float = 1,
    ) -> None:
        self._marks.append(Mark(self._shares(x, y).tobytes(), colour, width, dashes, opacity))

    def shape(self, x: ArrayLike, y: ArrayLike, colour: str, opacity: float = 1) -> None:
        self.line(x, y, colour, width=0, opacity=opacity)

    def band(
        self, x: ArrayLike, low: ArrayLike, high: ArrayLike, colour: str, opacity: float = 1
    ) -> None:
        """Fills between two curves."""
        x, low, high = np.broadcast_arrays(floats(x), floats(low), floats(high))
        self.shape(np.concatenate([x, x[::-1]]), np.concatenate([low, high[::-1]]), colour, opacity)

    def segments(
        self,
        start: tuple[ArrayLike, ArrayLike],
        end: tuple[ArrayLike, ArrayLike],
        colour: str,
        width: float = 1,
        opacity: float = 1,
    ) -> None:
        """A straight line from each start (x, y) to its end."""
        x0, y0, x1, y1, gap = np.broadcast_arrays(*map(floats, (*start, *end, np.nan)))
        x, y = np.stack([x0, x1, gap], axis=-1), np.stack([y0, y1, gap], axis=-1)
        self.line(x, y, colour, width, opacity=opacity)

    def dots(self, x: ArrayLike, y: ArrayLike, colour: str, size: float = 6) -> None:
        # A round cap on a tiny stroke stays round however the chart is stretched.
        nudge = (self.x_range[1] - self.x_range[0]) * 0.15 / WIDTH
        self.segments((x, y), (floats(x) + nudge, y), colour, size)

    def grid(
        self, x: ArrayLike = (), y: ArrayLike = (), colour: str = "rule", opacity: float = 1
    ) -> None:
        (left, right), (bottom, top) = self.x_range, self.y_range
        self.segments((x, bottom), (x, top), colour, opacity=opacity)
        self.segments((left, y), (right, y), colour, opacity=opacity)

    def label(
        self,
        x: float,
        y: float,
        text: str,
        side: Side = "above",
        colour: str = "muted",
        minor: bool = False,
    ) -> None:
        (left, right), (bottom, top) = self.x_range, self.y_range
        across, down = (x - left) / (right - left), (top - y) / (top - bottom)
        self._labels.append(Label(float(across), float(down), text, side, colour, minor))

    def x_ticks(self, ticks: Iterable[tuple[float, str]], thin_out: bool = False) -> None:
        """With `thin_out`, a narrow chart shows every second one."""
        for index, (x, text) in enumerate(ticks):
            self.label(x, self.y_range[0], text, "below", minor=thin_out and index % 2 == 1)

    def y_ticks(self, ticks: Iterable[tuple[float, str]]) -> None:
        for y, text in ticks:
            self.label(self.x_range[0], y, text, "left")

    def finish(self, title: str, description: str, legend: Iterable[Key] = ()) -> Chart:
        marks, labels = tuple(self._marks), tuple(self._labels)
        return Chart(
            title, description, marks, self._aspect, labels, tuple(legend), self._keeps_shape
        )
