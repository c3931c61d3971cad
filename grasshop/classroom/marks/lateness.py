"""Work out the penalties for late work. All times are the course system's, with no time zone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from math import ceil
from typing import Any

from grasshop.classroom.intake.names import Submission, same_name
from grasshop.classroom.marks.notes import Note
from lesson_lib.validation.checks import brief

KEYS = ["due", "penalty", "per_day", "extensions", "handed_in"]


@dataclass(frozen=True)
class Lateness:
    """The penalty for one student, and a note that explains it."""

    percent: float = 0  # of the score
    note: str = ""
    unsettled: Note | None = None  # why the penalty cannot be worked out yet


@dataclass(frozen=True)
class Deadline:
    """The [late] table of an assignment file."""

    due: datetime
    penalty: float  # percent
    per_day: bool  # whether the penalty applies again for each day that has begun
    extensions: dict[str, datetime]  # later deadlines, by the name that the instructor wrote
    handed_in: dict[str, datetime]  # times that the instructor gave, by such names too

    def apply(
        self, submissions: Sequence[Submission], aliases: Mapping[str, Sequence[str]]
    ) -> tuple[dict[str, Lateness], list[str], list[str]]:
        """Return each student's `Lateness` by name, and two lists of names for warnings.

        The first list has the students for whom nothing shows whether they were late. The second
        has the names under [late] that match no student. `aliases` gives the names that each
        student has in the gradebook.
        """
        extensions, unmatched = _by_student(self.extensions, submissions, aliases)
        times, more = _by_student(self.handed_in, submissions, aliases)
        times = {s.student: datetime.fromisoformat(s.time) for s in submissions if s.time} | times
        found = {
            one.student: self._lateness(
                one.late, times.get(one.student), extensions.get(one.student)
            )
            for one in submissions
        }
        unknown = [
            one.student for one in submissions if one.late is None and one.student not in times
        ]
        return found, unknown, unmatched + more

    def _lateness(
        self, late: bool | None, when: datetime | None, until: datetime | None
    ) -> Lateness:
        """Return the penalty for one student.

        `late` is the course system's flag, `when` is the time of handing in, and `until` is the
        student's extended deadline. Each may be None. The flag is used only if there is no time.
        """
        if when:
            when = when.replace(second=0)  # some systems show only minutes, so seconds never count
            days = ceil((when - (until or self.due)) / timedelta(days=1))
            if days <= 0:
                return Lateness(note="within an extension" if when > self.due else "")
            percent = min(100, self.penalty * (days if self.per_day else 1))
            return Lateness(percent, f"late, on day {days}")
        if not late:
            return Lateness()
        if until:
            return Lateness(note="late, but has an extension; the download does not say how late")
        if self.per_day:
            advice = "give the time under [late.handed_in]"
            return Lateness(unsettled=Note("late, by how many days is not known", advice))
        return Lateness(self.penalty, "late")


def _by_student(
    table: dict[str, datetime],
    submissions: Sequence[Submission],
    aliases: Mapping[str, Sequence[str]],
) -> tuple[dict[str, datetime], list[str]]:
    """Match the instructor's names in `table` to students. Return `(times by student, unmatched)`.

    A name may be a row's name, a course system's id, or the student's name in the download or in
    `aliases`. Raise ValueError if a name fits more than one student.
    """
    found: dict[str, datetime] = {}
    unmatched = []
    for name, moment in table.items():
        meant = [one.student for one in submissions if name in (one.student, one.system_id)] or [
            one.student
            for one in submissions
            if any(same_name(name, alias) for alias in [one.name, *aliases.get(one.student, [])])
        ]
        if len(meant) > 1:
            raise ValueError(
                f"under [late], {name!r} could be {' or '.join(meant)}: use one of those"
            )
        found |= dict.fromkeys(meant, moment)
        if not meant:
            unmatched.append(name)
    return found, unmatched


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
