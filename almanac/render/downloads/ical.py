"""The little of RFC 5545 that the feeds need. A library's event objects cost too much time."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache, lru_cache
from hashlib import sha256
from typing import NamedTuple

from almanac.places.clock import Moment

_LINE_OCTETS = 75
# The standard demands a stamp, and the time of the build would change every file at every build.
_STAMP = "DTSTAMP:20250101T000000Z"
_ESCAPES = (("\\", "\\\\"), (";", "\\;"), (",", "\\,"), ("\n", "\\n"))
_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f\x85\u2028\u2029]")


class Entry(NamedTuple):
    key: str
    """ASCII that names the entry in every build. Entries that share one are numbered in order."""
    start: int | date
    """An instant in POSIX seconds, or a whole day."""
    summary: str
    description: str = ""


def digest(text: str) -> str:
    """A short ASCII stand-in for any text."""
    return sha256(text.encode()).hexdigest()[:12]


def feed_bytes(identity: str, name: str, description: str, entries: Iterable[Entry]) -> bytes:
    """`identity` keeps the UIDs apart from those of other feeds."""
    lines = [
        "BEGIN:VCALENDAR",
        "VERSION:2.0",
        "PRODID:-//khorshid-almanac//almanac//EN",
        _text_line("X-WR-CALNAME", name),
        _text_line("X-WR-CALDESC", description),
    ]
    suffix = digest(f"khorshid-almanac/{identity}")
    seen: dict[str, int] = {}
    for key, start, summary, details in entries:
        seen[key] = repeat = seen.get(key, 0) + 1
        uid = f"{key}-{repeat}" if repeat > 1 else key
        span = _day_lines(start) if isinstance(start, date) else _instant_lines(start)
        words = _text_line("SUMMARY", summary)
        if details:
            words += "\r\n" + _text_line("DESCRIPTION", details)
        lines.append(
            f"BEGIN:VEVENT\r\nUID:{uid}@{suffix}\r\n{_STAMP}\r\n{span}\r\n"
            f"TRANSP:TRANSPARENT\r\n{words}\r\nEND:VEVENT"
        )
    return "\r\n".join([*lines, "END:VCALENDAR", ""]).encode()


@cache
def basic_date(day: date) -> str:
    return day.isoformat().replace("-", "")


@cache
def _day_lines(day: date) -> str:
    following = day + timedelta(1)
    return f"DTSTART;VALUE=DATE:{basic_date(day)}\r\nDTEND;VALUE=DATE:{basic_date(following)}"


@lru_cache(2048)  # The second language repeats the first one's instants.
def _instant_lines(utc_s: int) -> str:
    utc = Moment(utc_s, 0).isoformat()[:19].replace("-", "").replace(":", "")
    # The standard allows no end at all, but some calendars then invent an hour or a day.
    return f"DTSTART:{utc}Z\r\nDURATION:PT1M"


@lru_cache(64)  # A thousand prayers share three names.
def _text_line(name: str, text: str) -> str:
    """Escaped, and folded between characters."""
    text = _CONTROLS.sub(" ", text)
    for plain, escaped in _ESCAPES:
        text = text.replace(plain, escaped)
    rest = f"{name}:{text}".encode()
    pieces = []
    while len(rest) > _LINE_OCTETS:
        # Decoding drops a character that the limit cuts through.
        piece = rest[:_LINE_OCTETS].decode(errors="ignore")
        pieces.append(piece)
        rest = b" " + rest[len(piece.encode()) :]
    return "\r\n".join([*pieces, rest.decode()])
