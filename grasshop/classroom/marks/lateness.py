"""Work out the penalties for late work. All times are the course system's, with no time zone."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from math import ceil
from typing import Any

from grasshop.classroom.intake.names import Standing, Submission, find_student
from grasshop.classroom.marks.notes import Note
from lesson_lib.validation.checks import brief

KEYS = ["due", "penalty", "per_day", "extensions", "handed_in"]
# The sources that can decide whether work is late.
CANVAS = "by Canvas's own due date, and not by `due`"
MOODLE = "by Moodle's times and its due dates or extensions, and not by `due`"
TIMES = {
    "moodle": "by Moodle's times and `due`",
    "blackboard": "by Blackboard's times and `due`",
    "brightspace": "by Brightspace's times and `due`",
}
INSTRUCTOR = "by what you wrote under [late]"
UNKNOWN = "nothing tells when it was handed in"
GIVE_THE_TIME = "Give the time under [late.handed_in], in the assignment's file."


@dataclass(frozen=True)
class Lateness:
    """The penalty for one student, a note that explains it, and the source that decided it."""

    percent: float = 0  # of the score
    note: str = ""
    source: str = ""
    unsettled: Note | None = None  # why the penalty cannot be worked out yet


@dataclass(frozen=True)
class Deadline:
    """The [late] table of an assignment file."""

    due: datetime
    penalty: float  # percent
    per_day: bool  # whether the penalty applies again for each day that has begun
    extensions: dict[str, datetime]  # later deadlines, by the name that the instructor wrote
    handed_in: dict[str, datetime]  # times that the instructor gave, by such names too

    def apply(self, submissions: Sequence[Submission]) -> tuple[dict[str, Lateness], list[str]]:
        """Return each student's `Lateness` by name, and the names under [late] that fit nobody."""
        extensions, unmatched = _by_student(self.extensions, submissions)
        times, more = _by_student(self.handed_in, submissions)
        found = {
            one.student: self._lateness(one, times.get(one.student), extensions.get(one.student))
            for one in submissions
        }
        return found, unmatched + more

    def _lateness(self, one: Submission, when: datetime | None, until: datetime | None) -> Lateness:
        """Return one student's penalty. `when` and `until` are what the instructor wrote, if any.

        `when` is the time of handing in, and `until` is the student's extended deadline.
        """
        standing = one.standing or Standing()
        is_told, time = bool(when or until), one.time or standing.time
        if not when and not time:
            return self._without_a_time(one, until)
        when = (when or datetime.fromisoformat(time)).replace(second=0)  # seconds never count
        in_moodle = datetime.fromisoformat(standing.due) if standing.due else None
        due = max(filter(None, [until, in_moodle]), default=self.due)
        source = MOODLE if due is in_moodle else INSTRUCTOR if is_told else TIMES[one.system]
        days = ceil((when - due) / timedelta(days=1))
        if days <= 0:
            return Lateness(0, "within an extension" if when > self.due else "", source)
        if standing.may_hide_a_deadline and self.penalty and not is_told:
            advice = f"{GIVE_THE_TIME} Or export the worksheet with Moodle in English."
            return Lateness(unsettled=Note("late, unless there is an extension", advice=advice))
        percent = min(100, self.penalty * (days if self.per_day else 1))
        return Lateness(percent, f"late, on day {days}", source)

    def _without_a_time(self, one: Submission, until: datetime | None) -> Lateness:
        """Return the penalty for a student of whom we know at most whether they were late."""
        if one.standing and self.penalty:
            why = "the worksheet's time cannot be read"
            return Lateness(unsettled=Note(why, advice=GIVE_THE_TIME))
        if not one.late:
            return Lateness(source=UNKNOWN if one.late is None else CANVAS)
        if until:
            note = "late, but has an extension; the download does not say how late"
            return Lateness(0, note, INSTRUCTOR)
        if self.per_day and self.penalty:
            why = "late, by how many days is not known"
            return Lateness(source=CANVAS, unsettled=Note(why, advice=GIVE_THE_TIME))
        return Lateness(self.penalty, "late", CANVAS)


def _by_student(
    table: dict[str, datetime], submissions: Sequence[Submission]
) -> tuple[dict[str, datetime], list[str]]:
    """Match the instructor's names in `table` to students. Return `(times by student, unmatched)`.

    Raise ValueError if a name fits more than one student.
    """
    meant = {name: find_student(name, submissions) for name in table}
    found = {one.student: table[name] for name, one in meant.items() if one}
    return found, [name for name, one in meant.items() if not one]


def read_deadline(table: Any) -> Deadline:
    """Return the deadline in an assignment's [late] table. Raise ValueError if it is invalid."""
    if not isinstance(table, dict) or not {"due", "penalty"} <= table.keys():
        raise ValueError("[late] needs lines such as due = 2026-10-05 23:59:00 and penalty = 10")
    if unknown := table.keys() - set(KEYS):
        raise ValueError(f"[late] has {min(unknown)!r}, which is none of {', '.join(KEYS)}")
    penalty, per_day = table["penalty"], table.get("per_day", False)
    if type(penalty) not in (int, float) or not (penalty == 0 or 1 <= penalty <= 100):
        raise ValueError(f"penalty is a percentage, 0 or from 1 to 100, not {brief(penalty)}")
    if not isinstance(per_day, bool):
        raise ValueError(f"per_day must be true or false, not {brief(per_day)}")
    extensions, handed_in = (_moments(name, table.get(name, {})) for name in KEYS[3:])
    return Deadline(_moment("due", table["due"]), penalty, per_day, extensions, handed_in)


def _moments(name: str, table: Any) -> dict[str, datetime]:
    """Return the table [late.`name`] as a dict from students' names to dates and times."""
    if not isinstance(table, dict):
        raise ValueError(f'[late.{name}] must have lines such as "Jane Doe" = 2026-10-08')
    return {student: _moment(student, value) for student, value in table.items()}


def _moment(name: str, value: Any) -> datetime:
    """Return a TOML date or time as a datetime. A date alone means 23:59 on that day.

    Raise ValueError, mentioning `name`, for any other value or for a time with a time zone.
    """
    if type(value) is date:
        return datetime.combine(value, time(23, 59))
    if not isinstance(value, datetime) or value.tzinfo:
        raise ValueError(
            f"{name} must be like 2026-10-05 or 2026-10-05 17:00:00, with no quotes and no time "
            f"zone, not {brief(value if isinstance(value, str) else str(value))}"
        )
    return value
