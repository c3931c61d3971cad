"""Record what a learner has done, in one file in their copy of the course.

Each line is like `{"version": 1, "item": "task 4.1", "state": "right"}`. An item is "task ID",
"drill KIND" or "exercise ID", whose state is "right" or "wrong". It can also be "copy PATH", whose
state is a fingerprint of that notebook as it was handed out. An item's last line is its state.

Lines are only ever appended. So two notebooks cannot undo each other's writes, and if the file is
damaged, only the damaged lines are lost.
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
    """Return the learner's copy of the course that contains the working directory, or None.

    A copy is recognised by its progress file or its first notebook. The course's original folder
    does not count, so nothing is recorded there.
    """
    with suppress(OSError):
        for folder in [Path.cwd(), *Path.cwd().parents]:
            if (folder / FILE).exists() or (folder / FIRST_PAGE).exists():
                return None if folder == course_root() else folder
    return None


def recall(folder: Path | None) -> dict[str, str]:
    """Return the latest state of each item in the folder's progress file.

    An example is `{"task 4.1": "right"}`. The items that changed most recently come last. The
    result is empty if `folder` is None or the file cannot be read.
    """
    states: dict[str, str] = {}
    for item, state in _entries(folder) if folder else ():
        states.pop(item, None)
        states[item] = state
    return states


def earned(folder: Path | None) -> set[str]:
    """Return the items that have ever been right. A later mistake does not take that away."""
    return {item for item, state in (_entries(folder) if folder else ()) if state == RIGHT}


def remember(states: Mapping[str, str], folder: Path | None) -> bool:
    """Append to the folder's progress file each of these items whose state has changed.

    Return True on success. If `folder` is None or the file cannot be written, return False instead
    of raising an exception, so that the lesson can continue.
    """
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
                # Each newline comes first, in case a crash left the file's last line unfinished.
                file.write("".join(f"\n{line}" for line in lines).encode())
                os.fsync(file.fileno())
    except OSError:
        return False
    return True


def note_result(item: str, right: bool) -> str:
    """Record whether the learner got an item, such as "task 4.1", right.

    Return a warning for the learner if the progress file cannot be written, and otherwise "".
    Outside a copy of the course, nothing is recorded and there is no warning.
    """
    folder = course_folder()
    if folder is None or remember({item: RIGHT if right else WRONG}, folder):
        return ""
    return f"This result is not recorded, since {FILE} cannot be written."


def _entries(folder: Path) -> Iterator[tuple[str, str]]:
    """Yield `(item, state)` for each line of the folder's progress file, skipping damaged lines."""
    try:
        lines = (folder / FILE).read_bytes().splitlines()
    except OSError:
        return
    for line in lines:
        with suppress(ValueError, RecursionError):
            match json.loads(line):
                case {"version": 1, "item": str(item), "state": str(state)}:
                    yield item, state
