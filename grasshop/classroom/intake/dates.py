"""Read the dates that Moodle and Brightspace write in words."""

import re
from collections import defaultdict
from contextlib import suppress
from datetime import datetime
from functools import cache

from babel.dates import get_month_names

from lesson_lib.validation.textfiles import tidy

LANGUAGES = "ca cs da de el en es et eu fi fr gl hr hu id it lt lv nb nl pl pt ro ru sk sl sv tr uk"
CLOCK = re.compile(r"(\d\d?)[:_.]?(\d\d)\s?([ap]m)?$")


def read_time(text: str) -> str:
    """Convert a date and time such as "Monday, 5 October 2026, 11:59 PM" to ISO form.

    Return "" if the text cannot be read, or if its month means different things in two languages.
    """
    text = tidy(text).lower()
    if not (clock := CLOCK.search(text)):
        return ""
    date, hour = text[: clock.start()], int(clock[1])
    if clock[3]:
        hour = hour % 12 + (12 if clock[3] == "pm" else 0)
    months = {month for word in re.findall(r"[^\W\d]+", date) for month in _months().get(word, ())}
    with suppress(ValueError):
        (month,), (day, year) = months, sorted(map(int, re.findall(r"\d+", date)))
        if year > 1000:
            return datetime(year, month, day, hour, int(clock[2])).isoformat()
    return ""


@cache
def _months() -> dict[str, set[int]]:
    """Return the numbers of the months that each name can mean. Short names are English only."""
    tables = [get_month_names("abbreviated", locale="en"), {9: "sept"}]
    for language in LANGUAGES.split():
        tables.append(get_month_names("wide", "format", language))
        tables.append(get_month_names("wide", "stand-alone", language))
    months = defaultdict(set)
    for table in tables:
        for number, name in table.items():
            months[name.lower()].add(number)
    return months
