"""Tables of days."""

from collections.abc import Sequence
from functools import lru_cache

from almanac.calendars.years import SolarCalendar
from almanac.i18n.language import Language
from almanac.render.columns import Cell, year_column
from almanac.render.prints.artwork import quarter_face
from almanac.render.prints.numbers import Numbers
from almanac.render.prints.typesetter import Data
from almanac.tables.city_year import CityYear, Day


def month_columns(
    lang: Language, table: CityYear, month: int, keys: Sequence[str]
) -> list[list[Cell]]:
    return [year_column(lang, table, key)[table.month_rows[month - 1]] for key in keys]


def times(lang: Language, in_reading_order: Sequence[Sequence[Cell]]) -> Numbers:
    return Numbers(in_reading_order[::-1] if lang.is_persian else in_reading_order)


def quarters(table: CityYear, days: Sequence[Day]) -> list[Data]:
    return [
        {"row": row, "face": quarter_face(table, day.moon_phase[0])}
        for row, day in enumerate(days)
        if day.moon_phase
    ]


def day_rows(lang: Language, days: Sequence[Day], numbers: Sequence[int]) -> list[Data]:
    return [
        _day_row(lang, number, day.date.weekday(), day.calendar.is_day_off)
        for day, number in zip(days, numbers, strict=True)
    ]


@lru_cache(2048)
def _day_row(lang: Language, number: int, weekday: int, day_off: bool) -> Data:
    return {"number": lang.digits(number), "weekday": lang.weekday(weekday), "day_off": day_off}


def dates(lang: Language, days: Sequence[Day], calendar: SolarCalendar) -> list[str]:
    return [lang.date(day.date, calendar, with_year=False) for day in days]
