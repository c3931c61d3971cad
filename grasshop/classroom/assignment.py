"""Read an assignment's TOML file, which gives its exercises, their points and the deadline."""

import tomllib
from collections.abc import Callable, Container
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from grasshop.classroom.marks.lateness import Deadline, read_deadline
from grasshop.exercises import SHIPPED, find_exercise
from grasshop.exercises.exercise_files import written_parts
from grasshop.exercises.own_exercises import ExerciseFile
from lesson_lib.validation.checks import brief
from lesson_lib.validation.textfiles import decode_python, decode_surely


@dataclass(frozen=True)
class Assignment:
    """The settings of one assignment. `points` has the points for each exercise's code, by id."""

    title: str = "Grass-hopping"
    points: dict[str, float] = field(default_factory=lambda: dict.fromkeys(SHIPPED, 10))
    # The points for written parts. This is None if there is no assignment file. In that case a
    # written part counts as soon as any student has a mark for it.
    written: dict[str, float] | None = None
    deadline: Deadline | None = None
    text: str | None = None  # the contents of the assignment file, if there is one
    # The text of each of the instructor's own exercise files, by file name.
    own: dict[str, str] = field(default_factory=dict)

    def only(self, ids: Container[str]) -> "Assignment":
        """Return a copy of the assignment that has only the exercises in `ids`."""
        written = self.written and {e: p for e, p in self.written.items() if e in ids}
        points = {e: p for e, p in self.points.items() if e in ids}
        return replace(self, points=points, written=written)

    def to_mark(self) -> dict[str, float]:
        """Return the highest mark for each written part that a person may mark, by exercise id."""
        if self.written is not None:
            return self.written
        return {e: part.marks for e, part in written_parts().items() if e in self.points}


def read_assignment(path: Path) -> Assignment:
    """Read an assignment from its TOML file. Raise ValueError if the file is invalid."""
    text = decode_surely(path.read_bytes(), path)
    try:
        return parse_assignment(text, lambda name: decode_python((path.parent / name).read_bytes()))
    except ValueError as error:
        hint = " (TOML needs straight quotes)" if any(quote in text for quote in "“”‘’") else ""
        raise ValueError(f"{path}: {error}{hint}") from None


def parse_assignment(text: str, read: Callable[[str], str]) -> Assignment:
    """Return the assignment that the TOML `text` describes. Raise ValueError if it is invalid.

    The text may name exercise files of the instructor's own. `read(name)` must return the contents
    of such a file. Each is run, and its exercise is added to `EXERCISES`.
    """
    settings = tomllib.loads(text)
    if unknown := settings.keys() - {"title", "exercises", "points", "written", "late"}:
        raise ValueError(
            f"{min(unknown)!r} is none of title, exercises, [points], [written] and [late]"
        )
    files = settings.get("exercises", [])
    if not isinstance(files, list) or not all(isinstance(name, str) for name in files):
        raise ValueError('exercises must be a list of files, such as ["band.py"]')
    own = {name: read(name) for name in files}
    ids = [ExerciseFile(*file).load().id for file in own.items()]
    if len(set(ids)) < len(ids):
        raise ValueError(f"two of {', '.join(own)} have the same id")
    points, written = (
        _checked_points(name, settings.get(name, {})) for name in ("points", "written")
    )
    if not points:
        raise ValueError("it needs a [points] table, with lines such as w3 = 10")
    for exercise in written:
        if exercise not in points or exercise not in written_parts():
            raise ValueError(
                f"[written] has {exercise}, which must be under [points] too, and one of "
                f"{', '.join(written_parts())}"
            )
    deadline = read_deadline(settings["late"]) if "late" in settings else None
    return Assignment(
        str(settings.get("title", Assignment.title)), points, written, deadline, text, own
    )


def _checked_points(name: str, table: Any) -> dict[str, float]:
    """Return the TOML table called `name`, after checking that it maps exercise ids to points."""
    if not isinstance(table, dict):
        raise ValueError(f"{name} must be a table: [{name}], and then lines such as p01 = 3")
    for exercise, points in table.items():
        if exercise in ("title", "exercises"):
            raise ValueError(f"{exercise} must stand at the top, before [{name}]")
        find_exercise(exercise)
        if type(points) not in (int, float) or not 0 < points <= 10_000:
            raise ValueError(
                f"{exercise} must have more than 0 and at most 10,000 points, not {brief(points)}"
            )
    return table
