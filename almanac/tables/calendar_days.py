"""Dates in the three calendars, with a country's occasions and weekend."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

from almanac.calendars.lunar import LunarCalendar, LunarDate, LunarMonth
from almanac.calendars.occasions import Occasion, OccasionRule, occasions_between, weekend
from almanac.calendars.years import Year, YearMonthDay, days_between, solar_date


@dataclass(frozen=True)
class Calendars:
    """What a publisher has said of lunar months and occasions."""

    lunar: LunarCalendar
    rules: tuple[OccasionRule, ...]

    def __hash__(self) -> int:
        # Caches ask for it on every page, which is too often to hash each month and rule.
        return len(self.rules)

    def lunar_months(self, year: Year) -> tuple[LunarMonth, ...]:
        return self.lunar.months_overlapping(year.first_day, year.last_day)

    def iran_days(self, year: Year) -> tuple["CalendarDay", ...]:
        return calendar_days(self, "IR", "Asia/Tehran", year.first_day, year.last_day)


@dataclass(frozen=True, slots=True, eq=False)
class CalendarDay:
    """A country's cities share each one, so it is compared and hashed by identity."""

    date: date
    solar_hijri: YearMonthDay
    lunar_hijri: LunarDate
    occasions: tuple[Occasion, ...]
    is_weekend: bool

    @property
    def is_holiday(self) -> bool:
        return any(occasion.is_holiday for occasion in self.occasions)

    @property
    def is_day_off(self) -> bool:
        return self.is_weekend or self.is_holiday


@lru_cache(64)
def calendar_days(
    calendars: Calendars, country: str, timezone: str, first_day: date, last_day: date
) -> tuple[CalendarDay, ...]:
    """The zone tells which part of a country's holidays apply."""
    by_date = defaultdict(list)
    for occasion in occasions_between(
        first_day, last_day, country, calendars.rules, calendars.lunar, timezone=timezone
    ):
        by_date[occasion.date].append(occasion)
    days_off = weekend(country)
    return tuple(
        CalendarDay(
            day,
            solar_date(day, "solar_hijri"),
            calendars.lunar.date_of(day),
            tuple(by_date[day]),
            day.weekday() in days_off,
        )
        for day in days_between(first_day, last_day)
    )
