"""A body in one place's sky: hour angle, altitude and azimuth."""

from dataclasses import dataclass
from functools import cached_property

import erfa
import numpy as np
from numpy.typing import ArrayLike

from almanac.sky.arrays import Floats, floats
from almanac.sky.track import Track

HORIZON_REFRACTION_DEG = 34 / 60


def east_north_up(
    latitude_rad: ArrayLike, hour_angle_rad: ArrayLike, declination_rad: ArrayLike
) -> tuple[Floats, Floats, Floats]:
    """The unit vector to a body, on the horizon's axes."""
    sin_latitude, cos_latitude = np.sin(latitude_rad), np.cos(latitude_rad)
    sin_declination, cos_declination = np.sin(declination_rad), np.cos(declination_rad)
    meridian = cos_declination * np.cos(hour_angle_rad)
    return (
        -cos_declination * np.sin(hour_angle_rad),
        cos_latitude * sin_declination - sin_latitude * meridian,
        sin_latitude * sin_declination + cos_latitude * meridian,
    )


def altitude_azimuth_deg(east: Floats, north: Floats, up: Floats) -> tuple[Floats, Floats]:
    """Azimuth runs from north through east, in [0, 360)."""
    altitude_deg = np.degrees(np.arctan2(up, np.hypot(east, north)))
    return altitude_deg, np.degrees(np.arctan2(east, north)) % 360


@dataclass(frozen=True)
class Sightline:
    """A track seen from a place at sea level, without refraction. North and east are positive.

    It starts at the Earth's centre unless `topocentric`. It ends `limb_km` above the body's
    centre, which is exact enough only near the horizon, where limbs matter.
    """

    track: Track
    latitude_deg: float
    longitude_deg: float
    topocentric: bool = False
    limb_km: float = 0.0

    @cached_property
    def latitude_rad(self) -> float:
        return float(np.radians(self.latitude_deg))

    @cached_property
    def _observer_north_up_km(self) -> tuple[float, float]:
        """From the Earth's centre. On the ellipsoid this leans a little off the vertical."""
        x_km, _, z_km = erfa.gd2gc(erfa.WGS84, 0.0, self.latitude_rad, 0.0) / 1000
        sine, cosine = np.sin(self.latitude_rad), np.cos(self.latitude_rad)
        return z_km * cosine - x_km * sine, x_km * cosine + z_km * sine

    def hour_angle_rad(self, utc_s: Floats) -> tuple[Floats, Floats]:
        """The local hour angle (geocentric, not wrapped) and its change per second."""
        greenwich_rad, rate = self.track.greenwich_hour_angle_rad.with_rate(utc_s)
        return greenwich_rad + np.radians(self.longitude_deg), rate

    def vector_km(self, utc_s: Floats) -> tuple[Floats, Floats, Floats]:
        """East, north and up to the body's centre."""
        east, north, up = self.track.distance_km(utc_s) * floats(
            east_north_up(
                self.latitude_rad, self.hour_angle_rad(utc_s)[0], self.track.declination_rad(utc_s)
            )
        )
        north_km, up_km = self._observer_north_up_km if self.topocentric else (0.0, 0.0)
        return east, north - north_km, up - up_km

    def altitude_azimuth_deg(self, utc_s: ArrayLike) -> tuple[Floats, Floats]:
        """Of the body's centre."""
        return altitude_azimuth_deg(*self.vector_km(floats(utc_s)))

    def rates_deg_per_s(self, utc_s: ArrayLike) -> tuple[Floats, Floats]:
        """How fast altitude and azimuth change, over one second."""
        earlier = self.altitude_azimuth_deg(floats(utc_s) - 0.5)
        later = self.altitude_azimuth_deg(floats(utc_s) + 0.5)
        return later[0] - earlier[0], (later[1] - earlier[1] + 180) % 360 - 180

    def sin_altitude(self, utc_s: Floats) -> tuple[Floats, Floats]:
        """The sine of the limb's altitude, and the geocentric change of that sine per second."""
        hour_angle, hour_angle_rate = self.hour_angle_rad(utc_s)
        declination, declination_rate = self.track.declination_rad.with_rate(utc_s)
        sin_latitude, cos_latitude = np.sin(self.latitude_rad), np.cos(self.latitude_rad)
        sin_declination, cos_declination = np.sin(declination), np.cos(declination)
        cos_hour_angle = np.cos(hour_angle)
        swing = cos_latitude * cos_hour_angle
        sine = sin_latitude * sin_declination + swing * cos_declination
        rate = declination_rate * (sin_latitude * cos_declination - swing * sin_declination)
        rate -= hour_angle_rate * cos_latitude * cos_declination * np.sin(hour_angle)
        if self.topocentric or self.limb_km:
            distance_km = self.track.distance_km(utc_s)
            north_km, up_km = self._observer_north_up_km if self.topocentric else (0.0, 0.0)
            north = cos_latitude * sin_declination - sin_latitude * cos_declination * cos_hour_angle
            # The law of cosines, in the triangle of the Earth's centre, the place and the body.
            toward_km = north * north_km + sine * up_km
            range_km = np.sqrt(distance_km * (distance_km - 2 * toward_km) + north_km**2 + up_km**2)
            sine = (distance_km * sine - up_km + self.limb_km) / range_km
        return sine, rate
