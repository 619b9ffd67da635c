"""Sets a print whole, or in layers, so that a country's calendar is set once for all its cities."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from almanac.i18n.language import ESTIMATED_MARK, Language
from almanac.i18n.numerals import MINUS
from almanac.render.columns import NO_VALUE
from almanac.render.prints.numbers import Numbers, Put
from almanac.render.prints.typesetter import Data, Typesetter

if TYPE_CHECKING:
    from almanac.render.prints.assembly import CalendarLayer

_NO_PLACE = {"city": "", "coordinates": "", "zone": ""}
_CALENDARS_KEPT = 48
"""A country's year has eight."""
_calendars: list[tuple[object, "CalendarLayer"]] = []
"""With what each was made from, the last one used first."""


class Content(NamedTuple):
    """What a print shows. Set whole, a layout receives both in one."""

    calendar: Data
    """Nearly always the same for a country's cities."""
    city: Data


class Prints(NamedTuple):
    """A city's prints in one language."""

    lang: Language
    style: Data
    frame: Data
    contents: Mapping[str, Callable[[Put], Content]]
    """By the name of the layout."""


def whole_pdfs(typesetter: Typesetter, prints: Prints) -> Iterator[bytes]:
    files = {"style": prints.style, "frame": prints.frame, "layer": {"name": "whole"}}
    for layout, content in prints.contents.items():
        calendar, city = content(lambda numbers: numbers.written())
        yield typesetter.pdf(layout, files | {"content": calendar | city})


def layered_pdfs(typesetter: Typesetter, prints: Prints) -> Iterator[bytes]:
    from almanac.render.prints.assembly import city_layers

    lang, style, frame, _ = prints
    tables: list[Numbers] = []
    contents = {name: make(partial(_outline, tables)) for name, make in prints.contents.items()}
    files = {
        "style": style,
        "frame": frame,
        "layer": {"name": "city", "prints": list(contents)},
        "content": {layout: content.city for layout, content in contents.items()},
    }
    cities = city_layers(typesetter.pdf("city", files))
    characters = lang.digits(f"0123456789:+{MINUS}{NO_VALUE}{ESTIMATED_MARK}")
    for (layout, content), city in zip(contents.items(), cities, strict=True):
        files = {
            "style": style,
            "frame": frame | _NO_PLACE,
            "layer": {"name": "calendar", "characters": characters, "heights_pt": city.heights_pt},
            "content": content.calendar,
        }
        title = " – ".join([content.calendar["title"], frame["city"], frame["year"]])
        author = frame["publisher"] or frame["site"]
        yield _calendar(typesetter, layout, files).joined(city, tables, title, author)


def _outline(tables: list[Numbers], numbers: Numbers) -> Data:
    """Keeps the numbers for stamping, and tells a layout only what room they need."""
    tables.append(numbers)
    shape = {"columns": len(numbers.columns), "mark_length": numbers.mark_length}
    return {"stamp": len(tables) - 1, **shape}


def _calendar(typesetter: Typesetter, layout: str, files: dict[str, Data]) -> "CalendarLayer":
    from almanac.render.prints.assembly import CalendarLayer

    # All that Typst can read is compared, so a city never gets a calendar that is not its own.
    inputs, layer = (typesetter, layout, files), files["layer"]
    index = next((n for n, (known, _) in enumerate(_calendars) if known == inputs), None)
    if index is None:
        pdf = typesetter.pdf(layout, files)
        calendar = CalendarLayer(pdf, layer["characters"], len(layer["heights_pt"]))
    else:
        _, calendar = _calendars.pop(index)
    _calendars[:] = [(inputs, calendar), *_calendars[: _CALENDARS_KEPT - 1]]
    return calendar
