"""What the calendar feeds say. Times are the very minutes that the pages show."""

from collections.abc import Iterator

from almanac.calendars.years import Year
from almanac.i18n.language import CALCULATED_MARK, ESTIMATED_MARK, Language
from almanac.places.clock import Moment
from almanac.render.captions import (
    calculated_note,
    estimated_note,
    prayer_method_caption,
    sun_method_caption,
    zone_caption,
)
from almanac.render.columns import year_column
from almanac.render.downloads.ical import Entry, basic_date, digest, feed_bytes
from almanac.tables.calendar_days import Calendars
from almanac.tables.city_year import CityYear
from almanac.tables.year_table import year_table

# Three a day keep a leap year under the 1,100 entries past which some calendars drop events.
_CALLS_TO_PRAYER = ("fajr", "dhuhr", "maghrib")


def sun_feed(lang: Language, table: CityYear) -> bytes:
    name = lang.gettext("Sunrise and sunset in {city}, {year}", **_title_fields(lang, table))
    description = f"{_place_caption(lang, table)}\n{sun_method_caption(lang)}"
    entries = _sun_entries(lang, table)
    return feed_bytes(f"{lang.code}/{table.city.slug}", name, description, entries)


def _sun_entries(lang: Language, table: CityYear) -> Iterator[Entry]:
    def named_times(key: str) -> list[str]:
        name, minutes = lang.term(key), (day.minutes[key] for day in table.days)
        return ["" if each is None else f"{name} {lang.time_of_day(each)}" for each in minutes]

    times = map(named_times, ("sunrise", "noon", "sunset"))
    length_name, lengths = lang.term("day_length_s"), year_column(lang, table, "day_length_s")
    for day, length, sunrise, noon, sunset in zip(table.days, lengths, *times, strict=True):
        summary = lang.join(filter(None, (sunrise, sunset))) or lang.term(day.sun_state)
        description = f"{noon}\n{length_name} {length.text}"
        yield Entry(f"{basic_date(day.date)}-sun", day.date, summary, description)


def prayer_feed(lang: Language, table: CityYear) -> bytes:
    method = table.options.prayer
    name = lang.gettext("Prayer times in {city}, {year}", **_title_fields(lang, table))
    notes = [_place_caption(lang, table), prayer_method_caption(lang, method, with_asr_isha=False)]
    if any(key in _CALLS_TO_PRAYER for day in table.days for key in day.estimated):
        notes.append(estimated_note(lang, method, table.days).removeprefix(f"{ESTIMATED_MARK} "))
    entries = _prayer_entries(lang, table)
    return feed_bytes(f"{lang.code}/{table.city.slug}", name, "\n".join(notes), entries)


def _prayer_entries(lang: Language, table: CityYear) -> Iterator[Entry]:
    names = {key: lang.term(key) for key in _CALLS_TO_PRAYER}
    for day in table.days:
        date_key = basic_date(day.date)
        for key, name in names.items():
            moment = day.events[key]
            assert moment is not None, "a prayer time is estimated rather than absent"
            if key in day.estimated:
                name = lang.gettext("{prayer} (estimated)", prayer=name)
            yield Entry(f"{date_key}-{key}", moment.minute_s, name)


def _title_fields(lang: Language, table: CityYear) -> dict[str, str]:
    return {"city": lang.name(table.city), "year": lang.digits(table.year.number)}


def _place_caption(lang: Language, table: CityYear) -> str:
    return lang.join([lang.coordinates(table.city.place), zone_caption(lang, table)])


def holiday_feed(lang: Language, year: Year, calendars: Calendars) -> bytes:
    _ = lang.gettext
    name = _("Iran’s holidays and the seasons, {year}", year=lang.digits(year.number))
    description = _("Official holidays, occasions, the moment of Nowruz and the seasons.")
    entries = [*_season_entries(lang, year), *_occasion_entries(lang, year, calendars)]
    return feed_bytes(lang.code, name, description, entries)


def _season_entries(lang: Language, year: Year) -> Iterator[Entry]:
    table = year_table(year)
    for season in table.seasons:
        event, moment = season.start.name, Moment(season.start.utc_s, 0)
        key = f"{table.nowruz_year}-{event}"
        if season.quarter == 0:
            summary = lang.gettext(
                "The moment of Nowruz {year}", year=lang.digits(table.nowruz_year)
            )
            yield Entry(key, moment.second_s, summary, lang.term(event))
        else:
            yield Entry(key, moment.minute_s, lang.term(event))


def _occasion_entries(lang: Language, year: Year, calendars: Calendars) -> Iterator[Entry]:
    for day in calendars.iran_days(year):
        dates = lang.join([lang.date(day.date, "solar_hijri"), lang.lunar_date(day.lunar_hijri)])
        for occasion in day.occasions:
            summary = lang.name(occasion) + (CALCULATED_MARK if occasion.calculated else "")
            if occasion.is_holiday:
                summary = lang.gettext("{occasion} (holiday)", occasion=summary)
            in_doubt = occasion.calculated or day.lunar_hijri.calculated
            description = f"{dates}\n{calculated_note(lang)}" if in_doubt else dates
            # No date in the key: when a sighting moves a holiday, its entry moves with it.
            yield Entry(f"{year.number}-{digest(occasion.name)}", day.date, summary, description)
