"""Whose file is whose: plain files and folders, and the downloads of four course systems."""

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grasshop.classroom.intake import names
from grasshop.classroom.intake.canvas import from_canvas
from grasshop.classroom.intake.names import Owned, Submission
from grasshop.classroom.intake.unpacking import Entry, Unpacker
from grasshop.locations import course_root
from lesson_lib.validation.textfiles import tidy

SUFFIXES = re.compile(r"(\.(ipynb|py|md))?\.\w+$", re.IGNORECASE)
VERSION_WORDS = r"[\W\d_]|copy|final|draft|old|new|v(?=\d)|untitled|scratch|tests?|helpers?|part"
RELEASED_SHEETS = {"1_warm_ups", "2_problems_01_08", "3_problems_09_16"}
MOST_FILES = 100  # of one student


def stem(name: str) -> str:
    return SUFFIXES.sub("", name) or name


def collect(
    paths: Sequence[Path],
    store: Path,
    skip: Container[Path] = (),
    system: str | None = None,
    roster: Mapping[str, str] | None = None,
) -> list[Submission]:
    """One submission for each student, in the order of their names.

    `system` settles what the names leave open. `roster` has the names of Canvas's users, by id.
    """
    unpacker = Unpacker(store)
    found: dict[tuple[Path | None, tuple[str, str]], dict[Path, list[Owned]]] = defaultdict(dict)
    for source, loose, entries in _sources(paths, unpacker, skip):
        for who, entry in _owners(source, loose, entries, system, roster or {}):
            # Equal names from different places are different students, unless a system says not.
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
    """One student's files, out of their zips; and notes on any that are left out."""
    opened = [inner for entry in entries for inner in unpacker.inner_zip(entry)]
    own = [entry for entry in opened if not _is_course_material(entry)] or opened
    notes = ["the course's own lessons and solutions were left out"] * (len(own) < len(opened))
    if len(own) > MOST_FILES:
        notes.append(f"only {MOST_FILES} of {len(own)} files were read")
        own.sort(key=lambda e: (not e.parts[-1].endswith(".ipynb"), len(e.parts), -e.attempt))
    return own[:MOST_FILES], notes


def _is_course_material(entry: Entry) -> bool:
    *folders, name = entry.own_path.parts or [""]
    folder = "exercises/solutions" if folders[-1:] == ["solutions"] else "notebooks"
    return stem(name) in {path.stem for path in (course_root() / folder).glob("*.py")} | (
        RELEASED_SHEETS if folder != "notebooks" else set()
    )


def _sources(
    paths: Sequence[Path], unpacker: Unpacker, skip: Container[Path]
) -> Iterator[tuple[Path, bool, list[Entry]]]:
    """Each folder or zip; and the files that were named one by one, by the folder they are in."""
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
    tops = {entry.parts[0] for entry in entries}
    wrapped = len(tops) == 1 and all(len(entry.parts) > 1 for entry in entries)
    entries = [replace(entry, own=entry.parts[wrapped:]) for entry in entries]
    usernames = names.blackboard_usernames(entries)
    known: dict[Entry, Owned] = {}
    for entry in entries if system != "plain" else []:
        owned = names.from_moodle(entry) or names.from_blackboard(entry, usernames)
        if owned := owned or names.from_brightspace(entry):
            known[entry] = owned
    if system != "plain":
        known |= from_canvas([e for e in entries if e not in known], roster, system == "canvas")
    yield from (owned for owned in known.values() if owned[1].own != (".receipt",))
    yield from _receipts_alone(list(known.values()))
    rest = [e for e in entries if e not in known and not (known and e.own == ("index.html",))]
    plain = [_plain_owner(source, loose, e, int(wrapped and source.is_file())) for e in rest]
    if not system:
        _refuse_a_class_in_one_folder(plain)
    yield from plain


def _receipts_alone(owned: list[Owned]) -> Iterator[Owned]:
    """A Blackboard attempt with no file still gets its row."""
    with_files = {who.key for who, entry in owned if entry.own != (".receipt",)}
    for who, entry in owned:
        if who.key not in with_files:
            yield who, replace(entry, file=None, problem="is only Blackboard's receipt")


def _plain_owner(source: Path, loose: bool, entry: Entry, depth: int) -> Owned:
    top, *below = entry.parts[depth:]
    name = top if below else stem(top)
    if not name or (not below and not loose and name in sheet_names()):  # one student's own folder
        name = entry.parts[0] if depth else stem(source.name)
    return Submission(tidy(name), name=tidy(name)), replace(entry, own=tuple(below or [top]))


def sheet_names() -> set[str]:
    return {sheet.stem for sheet in (course_root() / "exercises").glob("*.py")} | RELEASED_SHEETS


def _refuse_a_class_in_one_folder(plain: list[Owned]) -> None:
    """A folder is one student, unless it holds several copies of one sheet under other names."""
    copies: dict[tuple[str, bytes], set[str]] = defaultdict(set)
    for who, entry in plain:
        if entry.file and entry.parts[-1].endswith(".ipynb") and not _is_course_material(entry):
            with entry.file.open("rb") as file:
                checks = re.findall(rb'check\(\\"(\w+)\\"', file.read(2**22))
            name = re.sub(VERSION_WORDS, "", str(entry.own_path.with_suffix("")).casefold())
            for exercise in checks:
                copies[who.student, exercise] |= {name} - {""}
    alone = len({who.student for who, _ in plain}) == 1
    for (student, _), found in copies.items():
        if len(found) >= (2 if alone else 3):
            raise ValueError(
                f"{student} holds {len(found)} notebooks with the same exercise. If they are "
                "different students', give that folder itself as a PATH; if one's, "
                "say --system plain"
            )


def _gathered(by_source: dict[Path, list[Owned]], unpacker: Unpacker) -> Submission:
    """With the particulars of the newest attempt, and the newest file of each name."""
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
    newest = {entry.own if who.system else entry.parts: entry for _, entry in owned}
    who.entries, who.notes = own_files(sorted(newest.values(), key=lambda e: e.parts), unpacker)
    return who
