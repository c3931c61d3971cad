"""Which exercises count, and for how much."""

import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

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

    def only(self, ids: Iterable[str]) -> "Assignment":
        chosen = [find_exercise(exercise).id for exercise in ids]
        if absent := [exercise for exercise in chosen if exercise not in self.points]:
            raise ValueError(f"{absent[0]} is not in the assignment: {', '.join(self.points)}")
        written = self.written and {e: p for e, p in self.written.items() if e in chosen}
        return Assignment(self.title, {e: self.points[e] for e in chosen}, written)

    def to_mark(self) -> dict[str, float]:
        """The written parts to gather, each with its highest mark."""
        if self.written is not None:
            return self.written
        return {e: part.marks for e, part in written_parts().items() if e in self.points}


def read_assignment(path: Path) -> Assignment:
    try:
        settings = tomllib.loads(decode(path.read_bytes()))
        if unknown := settings.keys() - {"title", "points", "written"}:
            raise ValueError(f"{min(unknown)!r} is none of title, [points] and [written]")
        points, written = (_points(name, settings.get(name, {})) for name in ("points", "written"))
        if not points:
            raise ValueError("it needs a [points] table, with lines such as w3 = 10")
        for exercise in written:
            if exercise not in points or exercise not in written_parts():
                raise ValueError(
                    f"[written] has {exercise}, which must be under [points] too, and one of "
                    f"{', '.join(written_parts())}"
                )
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None
    return Assignment(str(settings.get("title", Assignment.title)), points, written)


def _points(name: str, table: Any) -> dict[str, float]:
    if not isinstance(table, dict):
        raise ValueError(f"{name} must be a table: [{name}], and then lines such as p01 = 3")
    for exercise, points in table.items():
        find_exercise(exercise)
        if type(points) not in (int, float) or not 0 < points <= 10_000:
            raise ValueError(f"{exercise} must have from 0 to 10,000 points, not {brief(points)}")
    return table
