"""Which exercises count, for how much, and by when."""

import tomllib
from collections.abc import Container
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from lesson_lib.classroom.marks.lateness import Deadline, read_deadline
from lesson_lib.grading.exercises import EXERCISES, find_exercise
from lesson_lib.grading.worked import written_parts
from lesson_lib.validation.checks import brief
from lesson_lib.validation.textfiles import decode


@dataclass(frozen=True)
class Assignment:
    title: str = "Grass-hopping"
    points: dict[str, float] = field(default_factory=lambda: dict.fromkeys(EXERCISES, 10))
    # Points for written parts. With no file to say, None: each counts once marking has begun.
    written: dict[str, float] | None = None
    deadline: Deadline | None = None
    text: str | None = None  # of its file

    def only(self, ids: Container[str]) -> "Assignment":
        written = self.written and {e: p for e, p in self.written.items() if e in ids}
        points = {e: p for e, p in self.points.items() if e in ids}
        return replace(self, points=points, written=written)

    def to_mark(self) -> dict[str, float]:
        """The written parts to gather, each with its highest mark."""
        if self.written is not None:
            return self.written
        return {e: part.marks for e, part in written_parts().items() if e in self.points}


def read_assignment(path: Path) -> Assignment:
    text = decode(path.read_bytes())
    try:
        return parse_assignment(text)
    except ValueError as error:
        curly = " (TOML needs straight quotes)" * any(quote in text for quote in "“”‘’")
        raise ValueError(f"{path}: {error}{curly}") from None


def parse_assignment(text: str) -> Assignment:
    settings = tomllib.loads(text)
    if unknown := settings.keys() - {"title", "points", "written", "late"}:
        raise ValueError(f"{min(unknown)!r} is none of title, [points], [written] and [late]")
    points, written = (_points(name, settings.get(name, {})) for name in ("points", "written"))
    if not points:
        raise ValueError("it needs a [points] table, with lines such as w3 = 10")
    for exercise in written:
        if exercise not in points or exercise not in written_parts():
            raise ValueError(
                f"[written] has {exercise}, which must be under [points] too, and one of "
                f"{', '.join(written_parts())}"
            )
    deadline = read_deadline(settings["late"]) if "late" in settings else None
    return Assignment(str(settings.get("title", Assignment.title)), points, written, deadline, text)


def _points(name: str, table: Any) -> dict[str, float]:
    if not isinstance(table, dict):
        raise ValueError(f"{name} must be a table: [{name}], and then lines such as p01 = 3")
    for exercise, points in table.items():
        find_exercise(exercise)
        if type(points) not in (int, float) or not 0 < points <= 10_000:
            raise ValueError(f"{exercise} must have from 0 to 10,000 points, not {brief(points)}")
    return table
