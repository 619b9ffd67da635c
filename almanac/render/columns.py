"""The columns of a month's table, and the text of their cells, for every medium."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

from almanac.i18n.language import ESTIMATED_MARK, Language
from almanac.i18n.numerals import Numerals
from almanac.render.captions import calculated_note, estimated_note, shift_note
from almanac.tables.city_year import CityOptions, CityYear, Day
from almanac.tables.moon_table import MOON_EVENTS

NO_VALUE = "–"

# The step to which each number is shown, and its form.
_NUMBER_FORMATS: dict[str, tuple[float, Callable[[Numerals, float], str]]] = {
    "day_length_s": (60, Numerals.hours_minutes),
    "day_length_change_s": (1, partial(Numerals.minutes_seconds, signed=True)),
    "equation_of_time_s": (1, partial(Numerals.minutes_seconds, signed=True)),
    "declination_deg": (0.1, partial(Numerals.degrees, decimals=1, signed=True)),
    "noon_altitude_deg": (0.1, partial(Numerals.degrees, decimals=1)),
    "sunrise_azimuth_deg": (1, Numerals.degrees),
    "sunset_azimuth_deg": (1, Numerals.degrees),
    "sunrise_angle_deg": (1, Numerals.degrees),
    "sunrise_duration_s": (1, Numerals.minutes_seconds),
    "moon_illumination": (0.01, Numerals.percent),
}


class Cell(NamedTuple):
    text: str
    mark: str = ""
    """To be raised after the text, left to right: +1, −1, or the mark of an estimate."""
    absence: str = ""
    """The key of the reason why an event is missing."""


def column(lang: Language, days: Sequence[Day], key: str) -> list[Cell]:
    """`key` is a field of the data files."""
    code = lang.code
    if key in _NUMBER_FORMATS:
        step = _NUMBER_FORMATS[key][0]
        return [
            Cell(NO_VALUE)
            if (value := day.numbers[key]) is None
            else _number_cell(code, key, round(value / step))
            for day in days
        ]
    if key in MOON_EVENTS:
        return [_moon_cell(code, *day.moon_minutes[key]) for day in days]
    return [
        Cell(NO_VALUE, absence=day.absences[key])
        if (minutes := day.minutes[key]) is None
        else _time_cell(code, minutes, key in day.estimated)
        for day in days
    ]


@lru_cache(64)  # All of one city's, which its pages, prints and feeds share.
def year_column(lang: Language, table: CityYear, key: str) -> list[Cell]:
    return column(lang, table.days, key)


def cell(lang: Language, day: Day, key: str) -> Cell:
    return column(lang, (day,), key)[0]


# A site has millions of cells, but only thousands of different ones.
@cache
def _number_cell(code: str, key: str, steps: int) -> Cell:
    step, form = _NUMBER_FORMATS[key]
    return Cell(form(Numerals(code), steps * step))


@cache
def _time_cell(code: str, minutes: int, estimated: bool) -> Cell:
    face, shift = Numerals(code).clock_parts(minutes)
    return Cell(face, shift + ESTIMATED_MARK if estimated else shift)


@cache
def _moon_cell(code: str, *minutes: int) -> Cell:
    return Cell(" ".join(map(Numerals(code).time_of_day, minutes)) or NO_VALUE)


def prayer_columns(options: CityOptions) -> tuple[str, ...]:
    """As the official tables order them. Empty where prayer times are turned off."""
    if not options.show_prayers:
        return ()
    keys = ("fajr", "sunrise", "dhuhr", "asr", "sunset", "maghrib", "isha", "midnight")
    return tuple(key for key in keys if options.show_asr_isha or key not in ("asr", "isha"))


def footnotes(
    lang: Language, options: CityOptions, days: Sequence[Day], cells: Iterable[Cell]
) -> list[str]:
    """A note for each mark that a table of these cells shows."""
    marks = "".join({each.mark for each in cells})
    notes = []
    if marks.replace(ESTIMATED_MARK, ""):
        notes.append(shift_note(lang))
    if ESTIMATED_MARK in marks:
        notes.append(estimated_note(lang, options.prayer, days))
    if any(_rests_on_calculation(day) for day in days):
        notes.append(calculated_note(lang))
    return notes


def _rests_on_calculation(day: Day) -> bool:
    dates = day.calendar
    return dates.lunar_hijri.calculated or any(each.calculated for each in dates.occasions)
