"""Add a student's new files to those that are stored. No attempt ever replaces another."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from pathlib import PurePosixPath

from grasshop.classroom.intake.names import Submission
from grasshop.classroom.intake.unpacking import Entry

SECONDS_APART = 600  # files that were saved closer together than this say nothing about their order


def add_download(stored: Submission, new: Submission) -> bool:
    """Add `new` to the same student's `stored` submission. Return whether it is their latest work.

    The order of attempts comes from the files' names if they tell it. Otherwise the new files are
    the latest, unless their time or their dates on the disk are earlier than the stored ones.
    """
    is_earlier = new.modified < stored.modified - SECONDS_APART
    if new.time and stored.time and new.time != stored.time:
        is_earlier = new.time < stored.time
    is_numbered = any(entry.attempt for entry in new.entries)
    is_later = _last(new.entries)[0].attempt > _last(stored.entries)[0].attempt
    add_files(stored, new.entries, is_earlier)
    is_latest = _contents(_last(new.entries)) <= _contents(_last(stored.entries))
    is_same_download = (new.source, new.modified) == (stored.source, stored.modified)
    if is_latest and ((is_numbered and is_later) or not is_earlier):
        stored.late, stored.file_id, stored.notes = new.late, new.file_id, new.notes
        stored.name, stored.source, stored.modified = new.name, new.source, new.modified
        if is_numbered or not is_same_download:
            stored.time = new.time
    return is_latest


def add_files(stored: Submission, entries: Iterable[Entry], is_earlier: bool) -> None:
    """Add each attempt among `entries` to a submission, unless the submission has it already.

    Files with no attempt number become the last attempt, or the first if `is_earlier` is True.
    """
    for attempt, group in groupby(sorted(entries, key=lambda e: e.attempt), lambda e: e.attempt):
        files, numbers = list(group), [entry.attempt for entry in stored.entries]
        known = _contents(stored.entries)
        unknown = {entry.own_path for entry in files if not _contents([entry]) <= known}
        if not unknown and not (attempt and attempt > max(numbers)):
            continue
        if not attempt:
            attempt = min(numbers) - 1 if is_earlier else max(numbers) + 1
        # A file that keeps its attempt and its name, but has new contents, was corrected by hand.
        while any(e.attempt == attempt and e.own_path in unknown for e in stored.entries):
            attempt += 1
        taken = {entry.own_path for entry in stored.entries if entry.attempt == attempt}
        stored.entries += [replace(e, attempt=attempt) for e in files if e.own_path not in taken]


def _last(entries: list[Entry]) -> list[Entry]:
    """Return the files of the latest attempt."""
    latest = max(entry.attempt for entry in entries)
    return [entry for entry in entries if entry.attempt == latest]


def _contents(entries: Iterable[Entry]) -> set[tuple[PurePosixPath, str]]:
    return {(entry.own_path, entry.digest()) for entry in entries}
