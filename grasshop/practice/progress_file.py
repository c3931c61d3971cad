"""What a learner has done, kept in one file in their course folder.

It has a line of JSON for each change, and is only ever appended to. So two notebooks cannot undo
each other's writes, and a crash or other damage costs only the lines that it touches.
"""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from grasshop.locations import course_root

FILE = "grasshop-progress.jsonl"
FIRST_PAGE = "notebooks/00_start.ipynb"
VERSION = 1
RIGHT, WRONG = "right", "wrong"


def course_folder() -> Path | None:
    """The copy of the course in which this notebook runs, if it does."""
    with suppress(OSError):
        for folder in [Path.cwd(), *Path.cwd().parents]:
            if (folder / FILE).exists() or (folder / FIRST_PAGE).exists():
                return None if folder == course_root() else folder  # the original is no copy
    return None


def recall(folder: Path | None) -> dict[str, str]:
    """The latest state of each item, such as "exercise w3". Those changed last come last."""
    states: dict[str, str] = {}
    for item, state in _entries(folder) if folder else ():
        states.pop(item, None)
        states[item] = state
    return states


def remember(states: Mapping[str, str], folder: Path | None) -> bool:
    """Whether the folder now holds these states. It never raises, so that a lesson can go on."""
    if folder is None:
        return False
    known = recall(folder)
    lines = [
        json.dumps({"version": VERSION, "item": item, "state": state})
        for item, state in states.items()
        if known.get(item) != state
    ]
    try:
        if lines:
            with (folder / FILE).open("ab", buffering=0) as file:
                file.write("".join(f"\n{line}" for line in lines).encode())  # ends any torn line
                os.fsync(file.fileno())
    except OSError:
        return False
    return True


def note_result(item: str, right: bool) -> str:
    """Record it. Returns a sentence if that should have worked and did not, and else nothing."""
    folder = course_folder()
    if folder is None or remember({item: RIGHT if right else WRONG}, folder):
        return ""
    return f"This result is not recorded, since {FILE} cannot be written."


def _entries(folder: Path) -> Iterator[tuple[str, str]]:
    try:
        lines = (folder / FILE).read_bytes().splitlines()
    except OSError:
        return
    for line in lines:
        with suppress(ValueError, RecursionError):
            match json.loads(line):
                case {"version": 1, "item": str(item), "state": str(state)}:
                    yield item, state
