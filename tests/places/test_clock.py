"""Expected values are zoneinfo's own, instant by instant, or worked from the definitions."""

import random
from datetime import UTC, date, datetime, timedelta, timezone

import numpy as np
import pytest

from almanac.i18n.language import Language
from almanac.places.clock import Clock, Moment, date_of, day_number
from almanac.places.zones import load_zone
from tests.support.sun_oracle import instant

EPOCH = datetime.fromisoformat("1970-01-01T00Z")


def clock_of(zone, year):
    return Clock(load_zone(zone), instant(f"{year}-01-01T00Z"), instant(f"{year + 1}-01-05T00Z"))


def moment(text):
    at = datetime.fromisoformat(text)
    return Moment(at.timestamp(), int(at.utcoffset().total_seconds()))


@pytest.mark.parametrize(
    ("zone", "year", "changes"),
    [
        ("Asia/Tehran", 2026, 0),
        ("Asia/Tehran", 2022, 2),
        ("Asia/Tehran", 1901, 0),  # Local mean time, +03:25:44
        ("Europe/London", 1947, 4),  # Double summer time
        ("Europe/London", 2099, 2),
        ("Australia/Lord_Howe", 2026, 2),  # By half an hour
        ("Africa/Cairo", 2010, 4),  # Summer time paused for Ramadan
        ("Pacific/Apia", 2011, 3),
        ("Pacific/Kwajalein", 1969, 1),
        ("-09:30", 2026, 0),
    ],
)
def test_agrees_with_zoneinfo(zone, year, changes):
    clock = clock_of(zone, year)
    assert len(clock.changes) == changes
    instants_s = instant(f"{year}-01-01T00Z") + np.random.default_rng(year).uniform(0, 3.15e7, 200)
    edges_s = [change.utc_s + step_s for change in clock.changes for step_s in (-0.5, 0)]
    instants_s = np.append(instants_s, edges_s)
    for found, number in zip(clock.moments(instants_s), clock.day_number(instants_s), strict=True):
        true = (EPOCH + timedelta(seconds=found.utc_s)).astimezone(load_zone(zone))
        assert found.offset_s == true.utcoffset().total_seconds()
        assert found.date == date_of(int(number)) == true.date()


@pytest.mark.parametrize(
    ("zone", "reading"),
    [
        ("Europe/London", "2026-03-29T00:59:59"),
        ("Europe/London", "2026-03-29T01:30"),  # Skipped
        ("Europe/London", "2026-03-29T02:00"),
        ("Europe/London", "2026-10-25T01:30"),  # Repeated
        ("Europe/London", "2026-10-25T02:00"),
        ("Asia/Tehran", "2022-03-22T00:00"),  # A date without a midnight
        ("Pacific/Apia", "2011-12-30T12:00"),  # A date that never was
        ("Pacific/Kwajalein", "1969-09-30T12:00"),  # A date that came twice
    ],
)
def test_a_skipped_or_repeated_reading_takes_the_old_offset(zone, reading):
    expected = datetime.fromisoformat(reading).replace(tzinfo=load_zone(zone), fold=0)
    assert clock_of(zone, expected.year).utc_s(instant(f"{reading}Z")) == expected.timestamp()


@pytest.mark.parametrize(
    ("exact", "second", "minute"),
    [
        # Rounding the second again would give 06:08.
        ("2026-03-21T06:07:29.6+03:30", "2026-03-21T06:07:30+03:30", "2026-03-21T06:07:00+03:30"),
        ("2026-03-21T06:08:30+03:30", "2026-03-21T06:08:30+03:30", "2026-03-21T06:09:00+03:30"),
        ("2026-12-31T23:59:59.5-08:00", "2027-01-01T00:00:00-08:00", "2027-01-01T00:00:00-08:00"),
        ("1950-01-01T06:07:29.4+00:00", "1950-01-01T06:07:29+00:00", "1950-01-01T06:07:00+00:00"),
    ],
)
def test_the_exact_instant_is_rounded_once(exact, second, minute):
    assert moment(exact).to_second.isoformat() == second
    assert moment(exact).to_minute.isoformat() == minute
    on_the_wall = datetime.fromisoformat(minute).replace(tzinfo=UTC)
    clock = Clock(datetime.fromisoformat(exact).tzinfo, 0, 0)
    assert clock.local_minutes(moment(exact).utc_s) == on_the_wall.timestamp() / 60


@pytest.mark.parametrize(
    ("exact", "shown"),
    [
        ("2026-06-21T23:59:29+02:00", "23:59"),
        ("2026-06-21T23:59:31+02:00", "00:00\u00a0+1"),
        ("2026-06-22T00:40:00+14:00", "00:40\u00a0+1"),
        ("2026-06-20T23:59:29-11:00", "23:59\u00a0−1"),
        ("2026-06-20T23:59:31-11:00", "00:00"),
    ],
)
def test_the_mark_of_another_day_follows_the_rounded_time(exact, shown):
    assert Language.load("en").time(moment(exact), date(2026, 6, 21)) == shown


def test_minutes_are_the_clocks_own_even_on_local_mean_time():
    assert f"{moment('1901-03-21T06:07:20+03:25:44').to_minute:%H:%M:%S}" == "06:07:00"


def test_a_missing_instant_has_no_moment():
    assert clock_of("+03:30", 1970).moments(np.array([np.nan, 5.0])) == [None, Moment(5.0, 12600)]


def test_day_numbers_count_from_1970():
    assert day_number(date(1969, 12, 31)) == -1
    assert date_of(20533) == date(2026, 3, 21)


def test_a_moment_is_written_as_the_standard_library_writes_it():
    rng = random.Random(8601)
    for _ in range(500):
        utc_s = rng.randrange(-2_200_000_000, 4_100_000_000)
        offset_s = rng.choice([0, 12_600, 12_344, -1_521, -28_800, 50_400])
        on_clock = datetime.fromtimestamp(utc_s, timezone(timedelta(seconds=offset_s)))
        assert (
            Moment(utc_s + rng.uniform(-0.49, 0.49), offset_s).isoformat() == on_clock.isoformat()
        )
