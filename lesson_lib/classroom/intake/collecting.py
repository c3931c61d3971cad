"""Whose file is whose: plain folders, and the bulk downloads of three course systems."""

import re
from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile
from pathlib import Path

from lesson_lib.classroom.intake.unpacking import Entry, Unpacker
from lesson_lib.grading.worked import course_root
from lesson_lib.validation.textfiles import tidy

MOODLE = re.compile(r"(.+)_(\d+)_assignsubmission_")
BLACKBOARD = re.compile(r"(.+_.+)_attempt_\d{4}(?:-\d\d){5}(_.+|\.txt)$")
CANVAS = re.compile(r"([^A-Z]+?)(?:_LATE)?_(\d+)_(?:\d{3,}_.+|text\.html|link\.html)$")
CANVAS_ANONYMOUS = re.compile(r"(?:LATE_)?anon_([A-Za-z0-9]+)_")
SUFFIXES = re.compile(r"(\.(ipynb|py|md))?\.\w+$", re.IGNORECASE)


@dataclass
class Submission:
    student: str
    system_id: str = ""  # in Canvas or Moodle
    entries: list[Entry] = field(default_factory=list)
    late: bool = False


def stem(name: str) -> str:
    return SUFFIXES.sub("", name) or name


def collect(paths: Sequence[Path], store: Path, skip: Container[Path] = ()) -> list[Submission]:
    """One submission for each student, in the order of their names."""
    unpacker = Unpacker(store)
    found: dict[tuple[Path | None, str], Submission] = {}
    for path in {path.resolve(): path for path in paths}.values():
        for who, entry in _owners(path, _open(path, unpacker, skip)):
            # Equal names from different places are different students, unless a system says not.
            place = None if who.system_id else path.resolve().parent if _is_plain(path) else path
            submission = found.setdefault((place, tidy(who.student)), who)
            submission.late |= who.late
            submission.entries += open_inner_zip(entry, unpacker)
    if not found:
        raise ValueError(f"there are no submissions in {', '.join(map(str, paths))}")
    uses, taken = Counter(name for _, name in found), Counter[str]()
    for (place, name), submission in found.items():
        name = f"{stem(place.resolve().name)}/{name}" if place and uses[name] > 1 else name
        taken[name] += 1
        submission.student = name if taken[name] == 1 else f"{name} #{taken[name]}"
    return sorted(found.values(), key=lambda submission: submission.student.casefold())


def open_inner_zip(entry: Entry, unpacker: Unpacker) -> list[Entry]:
    """A student's own zip. If it is refused, only that student is affected."""
    if not entry.file or not entry.parts[-1].lower().endswith(".zip"):
        return [entry]
    try:
        inner = [replace(e, parts=entry.parts + e.parts) for e in unpacker.zip(entry.file)]
        return inner or [Entry(entry.parts, None, "is an empty zip")]
    except (ValueError, OSError) as error:
        return [Entry(entry.parts, None, f"was refused: {error}")]


def _is_plain(path: Path) -> bool:
    return not path.is_dir() and path.suffix.lower() != ".zip"


def _open(path: Path, unpacker: Unpacker, skip: Container[Path]) -> list[Entry]:
    if not path.exists():
        raise FileNotFoundError(f"{path} does not exist")
    if _is_plain(path):
        return [Entry((path.name,), path)]
    if path.is_dir():
        return list(unpacker.folder(path, skip))
    try:
        return unpacker.zip(path)
    except ValueError as error:
        raise ValueError(f"{path} was refused: {error}") from None


def _owners(path: Path, entries: list[Entry]) -> list[tuple[Submission, Entry]]:
    names = [part for entry in entries for part in entry.parts]
    attempts = {match[1] for match in map(BLACKBOARD.match, names) if match}
    # Both the assignment's name and a username may hold underscores; only the first is shared.
    columns = zip(*(attempt.split("_")[:-1] for attempt in attempts), strict=False)
    assignment = "".join(f"{same[0]}_" for same in takewhile(lambda c: len({*c}) == 1, columns))
    known = [_from_system(entry, assignment) for entry in entries]
    tops = {entry.parts[0] for entry in entries}
    depth = int(path.is_file() and len(tops) == 1 and all(len(e.parts) > 1 for e in entries))
    sheets = {sheet.stem for sheet in (course_root() / "exercises").glob("*.py")}
    owners = []
    for who, entry in zip(known, entries, strict=True):
        top, *below = entry.parts[depth:]
        name = top if below else stem(top)
        if not name or (not below and name in sheets and not _is_plain(path)):
            name = (
                entry.parts[0] if depth else stem(path.resolve().name)
            )  # one student's own folder
        owners.append((who or Submission(name), entry))
    return owners


def _from_system(entry: Entry, assignment: str) -> Submission | None:
    for name in entry.parts:
        if match := MOODLE.match(name):
            return Submission(f"{match[1]}_{match[2]}", match[2])
        if match := BLACKBOARD.match(name):
            return Submission(match[1].removeprefix(assignment))
    for name in entry.parts[:2][-1:]:
        if match := CANVAS_ANONYMOUS.match(name):
            return Submission(f"anon_{match[1]}", f"anon_{match[1]}", late=name.startswith("LATE_"))
        if match := CANVAS.match(name):
            late = name.startswith(f"{match[1]}_LATE_")
            return Submission(f"{match[1]}_{match[2]}", match[2], late=late)
    return None
