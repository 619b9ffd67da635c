"""Sets a print whole, or in layers, so that a country's calendar is set once for all its cities."""

from collections.abc import Callable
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


class Print(NamedTuple):
    layout: str
    lang: Language
    style: Data
    frame: Data
    content: Callable[[Put], Content]


def whole_pdf(typesetter: Typesetter, job: Print) -> bytes:
    calendar, city = job.content(lambda numbers: numbers.written())
    files = {"style": job.style, "frame": job.frame, "content": calendar | city}
    return typesetter.pdf(job.layout, files | {"layer": {"name": "whole"}})


def layered_pdf(typesetter: Typesetter, job: Print) -> bytes:
    from almanac.render.prints.assembly import CityLayer

    tables: list[Numbers] = []

    def outline(numbers: Numbers) -> Data:
        tables.append(numbers)
        shape = {"columns": len(numbers.columns), "mark_length": numbers.mark_length}
        return {"stamp": len(tables) - 1, **shape}

    content = job.content(outline)
    files = {"style": job.style, "frame": job.frame, "content": content.city}
    city = CityLayer(typesetter.pdf(job.layout, files | {"layer": {"name": "city"}}))
    characters = job.lang.digits(f"0123456789:+{MINUS}{NO_VALUE}{ESTIMATED_MARK}")
    files |= {
        "frame": job.frame | _NO_PLACE,
        "layer": {"name": "calendar", "characters": characters, "heights_pt": city.heights_pt},
        "content": content.calendar,
    }
    return _calendar(typesetter, job.layout, files).joined(city, tables)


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
