"""Decide whether a student may have done more than we have read. Such a grade is held back."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from math import inf

from grasshop.classroom.intake.doubts import other_exercises
from grasshop.classroom.intake.names import Submission
from grasshop.classroom.intake.work import Work, work_digest
from grasshop.classroom.marks.notes import GIVE_AN_OVERRIDE, Note
from grasshop.classroom.marks.scores import Row
from grasshop.classroom.marks.written_answers import fingerprint
from grasshop.exercises import EXERCISES
from grasshop.judge.verdicts import Verdict


def unread_work(work: Work, verdicts: Mapping[str, Verdict], row: Row) -> list[Note]:
    """Return a note, in a list, if an exercise lost points and its answer may not have been read.

    An override from a person settles an exercise.
    """
    reasons = {
        exercise: list(_unread(work, exercise, verdicts, row))
        for exercise, verdict in verdicts.items()
        if verdict.status != "right" and row.scores[exercise].override is None
    }
    exercises = ", ".join(exercise for exercise, found in reasons.items() if found)
    why = "; ".join(dict.fromkeys(reason for found in reasons.values() for reason in found))
    note = Note("could not be read", f"{exercises} ({why})", advice=GIVE_AN_OVERRIDE)
    return [note] if exercises else []


def _unread(work: Work, exercise: str, verdicts: Mapping[str, Verdict], row: Row) -> Iterator[str]:
    """Yield each reason to think that there is an answer to the exercise which we did not read."""
    functions = EXERCISES[exercise].functions
    read = max((d.attempt for d in work.documents if d.mentions(functions)), default=-inf)
    yield from (work.problems[entry] for entry in work.damaged() if entry.attempt >= read)
    has_no_code = all(verdict.status == "not started" for verdict in verdicts.values())
    if has_no_code or not any(score.marks for score in row.scores.values()):
        # Otherwise a person sees these files anyway, when they mark the written parts.
        is_blank = verdicts[exercise].status == "not started"
        files = work.attachments() if work.documents else work.others
        yield from (work.problems[entry] for entry in files if is_blank or entry.attempt > read)
    if has_no_code and (others := other_exercises(work, verdicts)):
        yield f"the files answer {', '.join(others)} instead"
    if has_no_code and read == -inf and any(d.mentions(["https"]) for d in work.documents):
        yield "the files have a link, and no answer"


def not_handed_in(one: Submission) -> list[Note]:
    """Return a note, in a list, if Moodle says that our files are a draft or are out of date."""
    if not one.standing or one.accepted == state_of(one):
        return []
    accept = "To grade the files that you have, add --accept NAME."
    changed = one.standing.time
    # A worksheet cannot know the future. If it seems to, this computer's clock is wrong.
    is_after_the_zip = one.source.lower().endswith(".zip") and (
        datetime.fromtimestamp(one.modified).isoformat() < changed < datetime.now().isoformat()
    )
    if is_after_the_zip or (one.time and changed > one.time):
        advice = f"Download the submissions again, and grade that download. {accept}"
        return [Note("handed in after the download", changed.replace("T", " "), advice=advice)]
    if one.standing.draft:
        return [Note("not handed in", f"Moodle says {one.standing.draft!r}", advice=accept)]
    return []


def state_of(one: Submission) -> str:
    """Return a hash of a student's files and standing. --accept lasts until this changes."""
    standing = one.standing and (one.standing.time, one.standing.draft)
    return fingerprint(f"{work_digest(one.entries)} {standing}")
