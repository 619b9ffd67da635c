"""The text of `almanac sky`."""

from almanac.i18n.language import Language
from almanac.places.place import City
from almanac.render.columns import NO_VALUE
from almanac.render.downloads.sky_record import moment_at
from almanac.render.terminal import layout
from almanac.render.terminal.city import place_name
from almanac.sky.earth import AU_KM
from almanac.tables.sky_position import SkyPosition

_LIGHT_YEAR_KM = 9_460_730_472_580.8


def sky_text(lang: Language, city: City, sky: SkyPosition) -> str:
    _ = lang.gettext
    now = moment_at(city.place, sky.utc_s)
    day = now.to_second.date()
    dates = [lang.date(day, "gregorian"), lang.date(day, "solar_hijri")]
    when = lang.join(
        [
            "{} ({})".format(*(reversed(dates) if lang.is_persian else dates)),
            f"{lang.time_to_second(now)} {lang.utc_offset(now.offset_s)}",
        ]
    )

    def rate(deg_per_min: float) -> str:
        return _("{angle} a minute", angle=lang.degrees(deg_per_min, 4, signed=True))

    def times(instants_s: tuple[float, ...]) -> str:
        moments = (moment_at(city.place, at_s) for at_s in instants_s)
        return lang.join(map(lang.time_to_second, moments)) or NO_VALUE

    seen = [
        (_("Altitude"), lang.degrees(sky.altitude_deg, 4), rate(sky.altitude_rate_deg_per_min)),
        (_("Azimuth"), lang.degrees(sky.azimuth_deg, 4), rate(sky.azimuth_rate_deg_per_min)),
        (_("Rises"), times(sky.rise), _state(lang, sky)),
        (_("Transits"), times(sky.transit), ""),
        (_("Sets"), times(sky.set), ""),
    ]
    ephemeris = [
        (_("Hour angle"), _hours(lang, sky.hour_angle_h)),
        (_("Right ascension"), _hours(lang, sky.right_ascension_h)),
        (lang.term("declination_deg"), lang.degrees(sky.declination_deg, 4, signed=True)),
        (_("Ecliptic longitude"), lang.degrees(sky.ecliptic_longitude_deg, 4)),
        (_("Ecliptic latitude"), lang.degrees(sky.ecliptic_latitude_deg, 4, signed=True)),
        (_("Distance"), _distance(lang, sky)),
        (_("Mean sidereal time"), _hours(lang, sky.mean_sidereal_time_h)),
        (_("Apparent sidereal time"), _hours(lang, sky.apparent_sidereal_time_h)),
        (_("Julian date"), lang.number(sky.julian_date, 5)),
    ]
    note = _(
        "Altitude and azimuth are as seen from the place, without refraction. "
        "The other coordinates are apparent and geocentric, for the equinox of date."
    )
    # Beside Persian digits a middle dot reads as a zero.
    between = "، " if lang.is_persian else " · "
    heading = layout.title(lang.name(sky.body) + between + place_name(lang, city))
    return layout.document(
        [
            f"{heading}\n{layout.paragraphs(when)}",
            layout.listing(seen),
            layout.listing(ephemeris),
            layout.paragraphs(note),
        ]
    )


def _state(lang: Language, sky: SkyPosition) -> str:
    return {
        "normal": "",
        "circumpolar": lang.gettext("circumpolar: it is up all day"),
        "never_rises": lang.gettext("never rises: it is down all day"),
    }[sky.state]


def _hours(lang: Language, hours: float) -> str:
    minutes, tenths = divmod(round(hours * 36_000) % 864_000, 600)
    form = "{}:{:02}:{:04.1f}" if lang.is_persian else "{}h {:02}m {:04.1f}s"
    return lang.ltr(lang.digits(form.format(*divmod(minutes, 60), tenths / 10)))


def _distance(lang: Language, sky: SkyPosition) -> str:
    _ = lang.gettext
    if sky.distance_km is None:
        return NO_VALUE
    if sky.body.kind == "moon":
        return _("{distance} km", distance=lang.number(sky.distance_km))
    if sky.body.kind == "star":
        light_years = lang.number(sky.distance_km / _LIGHT_YEAR_KM, 1)
        return _("about {distance} light years", distance=light_years)
    return _("{distance} au", distance=lang.number(sky.distance_km / AU_KM, 4))
