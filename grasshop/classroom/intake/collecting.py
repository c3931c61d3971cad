"""Sort the files that the instructor gives into one submission for each student.

They may be plain files and folders, or downloads from Canvas, Moodle, Blackboard or Brightspace.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grasshop.classroom.intake import names
from grasshop.classroom.intake.canvas import from_canvas
from grasshop.classroom.intake.doubts import (
    refuse_a_class_in_one_folder,
    refuse_one_student_in_two_rows,
)
from grasshop.classroom.intake.names import Owned, Submission
from grasshop.classroom.intake.unpacking import Entry, Unpacker
from grasshop.classroom.intake.work import COURSE_LEFT_OUT
from grasshop.locations import course_root
from lesson_lib.validation.textfiles import tidy

SUFFIXES = re.compile(r"(\.(ipynb|py|md))?\.\w+$", re.IGNORECASE)
RELEASED_SHEETS = {"1_warm_ups", "2_problems_01_08", "3_problems_09_16"}  # release 0.1's notebooks
MOST_FILES = 100  # of one student


def stem(name: str) -> str:
    """Return a file name without its suffix, or without a double suffix such as ".ipynb.json"."""
    return SUFFIXES.sub("", name) or name


def collect(
    paths: Sequence[Path],
    store: Path,
    skip: Container[Path] = (),
    system: str | None = None,
    roster: Mapping[str, str] | None = None,
) -> list[Submission]:
    """Return one submission for each student in the given files, folders and zips, sorted by name.

    Zips are unpacked into the directory `store`. Inside folders, the paths in `skip` are ignored.
    `system` may be "canvas" or "plain", to say how to read names that could be either. `roster`
    maps Canvas's user ids to names. Raise ValueError if there are no submissions, or if a file's
    owner is in doubt.
    """
    unpacker = Unpacker(store)
    found: dict[tuple[Path | None, tuple[str, str]], dict[Path, list[Owned]]] = defaultdict(dict)
    for source, loose, entries in _sources(paths, unpacker, skip):
        for who, entry in _owners(source, loose, entries, system, roster or {}):
            # Plain files with equal names in different places are different students'. A course
            # system's id means the same student everywhere.
            found[None if who.system else source, who.key].setdefault(source, []).append(
                (who, entry)
            )
    if not found:
        raise ValueError(f"there are no submissions in {', '.join(map(str, paths))}")
    submissions = [(place, _gathered(files, unpacker)) for (place, _), files in found.items()]
    uses, taken = Counter(one.student for _, one in submissions), Counter[str]()
    for place, one in submissions:
        name = (
            f"{stem(place.name)}/{one.student}" if place and uses[one.student] > 1 else one.student
        )
        taken[name] += 1
        one.student = name if taken[name] == 1 else f"{name} #{taken[name]}"
    return sorted((one for _, one in submissions), key=lambda one: one.student.casefold())


def own_files(entries: Sequence[Entry], unpacker: Unpacker) -> tuple[list[Entry], list[str]]:
    """Unpack any zips among one student's files. Return the files to read, and a list of notes.

    Copies of the course's lessons and solutions are left out, unless there is nothing else.
    A note says so. The files beyond MOST_FILES become one entry that has a problem.
    """
    opened = [inner for entry in entries for inner in unpacker.inner_zip(entry)]
    own = [entry for entry in opened if not _is_course_material(entry)] or opened
    notes = [COURSE_LEFT_OUT] if len(own) < len(opened) else []
    if len(own) > MOST_FILES:
        own.sort(key=lambda e: (not e.parts[-1].endswith(".ipynb"), len(e.parts), -e.attempt))
        problem = f"is not read, because only {MOST_FILES} of {len(own)} files were read"
        own[MOST_FILES:] = [replace(own[MOST_FILES], file=None, problem=problem)]
    return own, notes


def _is_course_material(entry: Entry) -> bool:
    """Return whether a file has the name of one of the course's lessons or worked solutions."""
    *folders, name = entry.own_path.parts or [""]
    if folders[-1:] == ["solutions"]:
        return stem(name) in _script_names("exercises/solutions") | RELEASED_SHEETS
    return stem(name) in _script_names("notebooks")


def _script_names(folder: str) -> set[str]:
    """Return the names, without suffixes, of the .py files in one folder of the course."""
    return {path.stem for path in (course_root() / folder).glob("*.py")}


def _sources(
    paths: Sequence[Path], unpacker: Unpacker, skip: Container[Path]
) -> Iterator[tuple[Path, bool, list[Entry]]]:
    """Yield `(place, loose, entries)` for each folder or zip in `paths`, with `loose` False.

    The paths that are single files are grouped by their parent folder, and yielded with `loose`
    True. A zip that Canvas or Blackboard named is one student's, so it counts as a single file.
    """
    loose = defaultdict(list)
    for place, path in {path.resolve(): path for path in paths}.items():
        if not path.exists():
            raise FileNotFoundError(f"{path} does not exist")
        if path.is_dir():
            yield place, False, list(unpacker.folder(path, skip))
        elif path.suffix.lower() != ".zip" or re.search(r"_\d+_\d{3,}_|_attempt_", path.name):
            loose[path.absolute().parent].append(Entry((path.name,), path))
        else:
            try:
                yield place, False, unpacker.zip(path)
            except ValueError as error:
                raise ValueError(f"{path} was refused: {error}") from None
    yield from ((folder.resolve(), True, entries) for folder, entries in loose.items())


def _owners(
    source: Path, loose: bool, entries: list[Entry], system: str | None, roster: Mapping[str, str]
) -> Iterator[Owned]:
    """Yield each file of one folder or zip together with its owner.

    The owner comes from the course system's naming if the file has that, and otherwise from the
    name of the file or its folder. `loose` is True if the files were given one by one.
    """
    tops = {entry.parts[0] for entry in entries}
    # A download is often wrapped in one outer folder, which is not part of any student's path.
    wrapped = len(tops) == 1 and all(len(entry.parts) > 1 for entry in entries)
    entries = [replace(entry, own=entry.parts[1:] if wrapped else entry.parts) for entry in entries]
    usernames = names.blackboard_usernames(entries)
    known: dict[Entry, Owned] = {}
    if system != "plain":
        for entry in entries:
            if owned := (
                names.from_moodle(entry)
                or names.from_blackboard(entry, usernames)
                or names.from_brightspace(entry)
            ):
                known[entry] = owned
        known |= from_canvas([e for e in entries if e not in known], roster, system == "canvas")
    yield from (owned for owned in known.values() if owned[1].own != (names.RECEIPT,))
    yield from _receipts_alone(list(known.values()))
    # Brightspace adds an index.html to its download.
    rest = [e for e in entries if e not in known and not (known and e.own == ("index.html",))]
    plain = [_plain_owner(source, loose, e, int(wrapped and source.is_file())) for e in rest]
    if not system:
        refuse_a_class_in_one_folder([o for o in plain if not _is_course_material(o[1])])
        refuse_one_student_in_two_rows(plain)
    yield from plain


def _receipts_alone(owned: list[Owned]) -> Iterator[Owned]:
    """Yield an entry with no file for each Blackboard student who has only a receipt.

    This gives the student a row, with a note that says what is wrong.
    """
    with_files = {who.key for who, entry in owned if entry.own != (names.RECEIPT,)}
    for who, entry in owned:
        if who.key not in with_files:
            yield who, replace(entry, file=None, problem="is only Blackboard's receipt")


def _plain_owner(source: Path, loose: bool, entry: Entry, depth: int) -> Owned:
    """Return the owner and the entry of a file that is not from a course system.

    The student is named after the top folder of the file's path in `source`, or after the file if
    it is in no folder. The first `depth` parts of the path are ignored.
    """
    top, *below = entry.parts[depth:]
    name = top if below else stem(top)
    if not name or (not below and not loose and name in sheet_names()):
        # The file does not name a student, so the folder or zip that holds it is one student's.
        name = entry.parts[0] if depth else stem(source.name)
    return Submission(tidy(name), name=tidy(name)), replace(entry, own=tuple(below or [top]))


def sheet_names() -> set[str]:
    """Return the names, without suffixes, of the exercise notebooks that students are given."""
    return _script_names("exercises") | RELEASED_SHEETS


def _gathered(by_source: dict[Path, list[Owned]], unpacker: Unpacker) -> Submission:
    """Merge one student's files, which are listed by the folder or zip they came from.

    Return a submission with the files of every attempt, and the time and lateness of the newest.
    Raise ValueError if Moodle or Brightspace attempts cannot be put in order.
    """
    owned = sorted((o for files in by_source.values() for o in files), key=lambda o: o[1].attempt)
    who = owned[-1][0]
    if not who.time and who.system in ("moodle", "brightspace"):
        contents = {frozenset(entry.digest() for _, entry in files) for files in by_source.values()}
        if len(contents) > 1 or len({one.file_id for one, _ in owned}) > 1:
            raise ValueError(
                f"{who.student} handed in more than once, and the names in "
                f"{' and '.join(map(str, by_source))} do not say which time is the latest. Leave "
                "out the earlier files, or grade them first and the later ones afterwards"
            )
    unique = {(e.attempt, e.own if who.system else e.parts): e for _, e in owned}
    who.entries, who.notes = own_files(sorted(unique.values(), key=lambda e: e.parts), unpacker)
    source = next(place for place, files in by_source.items() if owned[-1] in files)
    dated = [source] if source.is_file() else [entry.file for _, entry in owned if entry.file]
    who.source, who.modified = source.name, max((f.stat().st_mtime for f in dated), default=0)
    return who
