from datetime import datetime

import pytest

from almanac.places.place import Place
from almanac.render.terminal.layout import width_of
from almanac.tables.sky_bodies import find_body
from tests.cli.running import data, output, refusal, run
from tests.support.jpl_bodies import seen, separation_arcsec

AT = ("--at", "2026-03-20T21:00")
SYDNEY = ("--lat", "-33.87", "--lon", "151.21", "--tz", "Australia/Sydney")


@pytest.mark.parametrize(
    ("body", "limit_arcsec"), [("Sun", 15), ("ماه", 40), ("jupiter", 120), ("Sirius", 2)]
)
def test_altitude_and_azimuth_are_skyfields(body, limit_arcsec):
    sky = data("sky", body, *SYDNEY, "--at", "2016-03-20T10:00Z")
    # UT1 and UTC were 0.06 s apart that day.
    utc_s = datetime.fromisoformat("2016-03-20T10:00Z").timestamp()
    altitude, azimuth, _ = seen(find_body(body), utc_s, Place(-33.87, 151.21, "UTC")).altaz()
    ours = sky["azimuth_deg"], sky["altitude_deg"]
    assert separation_arcsec(*ours, azimuth.degrees, altitude.degrees) < limit_arcsec


def test_the_sun_rises_and_sets_as_in_the_table():
    sky = data("sky", "sun", "tehran", "--at", "1405-01-01")
    day = data("table", "tehran", "--month", 1)["days"][0]
    assert sky["rise"] + sky["transit"] + sky["set"] == [day["sunrise"], day["noon"], day["sunset"]]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("2026-03-20T18:15", "2026-03-20T18:15:00+03:30"),
        ("2026-03-20 8:15:30", "2026-03-20T08:15:30+03:30"),
        ("2026-03-20t14:45z", "2026-03-20T18:15:00+03:30"),
        ("2026-03-20T09:45:00.000−05:00", "2026-03-20T18:15:00+03:30"),
        ("20260320T144500Z", "2026-03-20T18:15:00+03:30"),
        ("۱۴۰۵/۱/۱ ۶:۳۰", "2026-03-21T06:30:00+03:30"),
        ("2026-03-20", "2026-03-20T00:00:00+03:30"),
        ("1950-06-01T12:00", "1950-06-01T12:00:00+03:30"),
        ("21:00", "2026-06-22T21:00:00+03:30"),
        (None, "2026-06-22T12:00:00+03:30"),
    ],
)
def test_a_time_is_on_the_places_clock_unless_it_has_an_offset(typed, meant):
    assert data("sky", "sun", "tehran", *(("--at", typed) if typed else ()))["time"] == meant


@pytest.mark.parametrize(
    "typed",
    [
        *("", "tonight", "2026", "2026-02-30", "1405-12-30", "2026-03-20+03:30", "03/20/2026"),
        *("2026-03-20T24:00", "2026-03-20T12.5", "2026-03-20T12:00+25:00", "2100-01-01"),
        "0001-01-01T00:00+14:00",
    ],
)
def test_what_is_no_supported_time_is_refused(typed):
    assert "--at" in refusal("sky", "sun", "tehran", "--at", typed)


def test_a_skipped_time_is_refused_and_a_repeated_one_is_the_first():
    assert "skip" in refusal("sky", "moon", "london", "--at", "2026-03-29T01:30")
    result = run("sky", "moon", "london", "--at", "2026-10-25T01:30", "--format", "json")
    assert '"utc":"2026-10-25T00:30:00+00:00"' in result.stdout
    assert "2026-10-25T01:30:00+00:00" in result.stderr


def test_a_right_ascension_and_declination_take_the_bodys_place():
    # Deneb, whose proper motion is too small to matter.
    point = data("sky", "tehran", "--ra", "20h41m25.9s", "--dec", "+45:16:49", *AT)
    star = data("sky", "deneb", "tehran", *AT)
    assert point["altitude_deg"] == pytest.approx(star["altitude_deg"], abs=1e-3)
    assert point["distance_km"] is None


@pytest.mark.parametrize(
    ("dec", "state", "words"),
    [("-80", "circumpolar", "circumpolar"), ("80", "never_rises", "never rises")],
)
def test_a_body_that_stays_up_or_down_says_so(dec, state, words):
    command = ("sky", "--ra", "3", "--dec", dec, *SYDNEY, *AT)
    assert (data(*command)["state"], data(*command)["rise"]) == (state, [])
    assert words in output(*command)


@pytest.mark.parametrize("lang", ["en", "fa"])
@pytest.mark.parametrize("body", ["sun", "moon", "mars", "vega"])
def test_text_fits_80_columns_and_gives_the_datas_altitude(body, lang):
    text = output("sky", body, "kabul", *AT, "--lang", lang)
    assert max(map(width_of, text.splitlines())) <= 80
    altitude = f"{abs(data('sky', body, 'kabul', *AT)['altitude_deg']):.4f}°"
    assert altitude in text.translate(str.maketrans("۰۱۲۳۴۵۶۷۸۹٫", "0123456789."))


def test_no_middle_dot_passes_for_a_persian_zero():
    point = ("--lat", "35.7", "--lon", "51.42", "--tz", "Asia/Tehran")
    assert "·" not in output("sky", "sun", *point, *AT, "--lang", "fa")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("", "either a body"),
        ("sun", "no place"),
        ("jupitr tehran", "Did you mean 'Jupiter'?"),
        ("tehran --ra 5", "both --ra and --dec"),
        ("sun tehran --ra 5 --dec 5", "either a body"),
        ("tehran --ra 25 --dec 5", "right ascension '25'"),
    ],
)
def test_bad_input_is_refused(words, cause):
    assert cause in refusal("sky", *words.split())
