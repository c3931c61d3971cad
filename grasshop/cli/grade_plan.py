"""Read and check all the input of `grasshop grade`, before anything in its folder is changed."""

import os
import secrets
import tomllib
from argparse import Namespace
from contextlib import suppress
from dataclasses import dataclass, field
from glob import glob
from pathlib import Path

from grasshop.classroom.assignment import Assignment, parse_assignment, read_assignment
from grasshop.classroom.folder import Folder
from grasshop.classroom.intake.collecting import collect
from grasshop.classroom.intake.doubts import refuse_another_assignment
from grasshop.classroom.marks.holding_back import state_of
from grasshop.classroom.marks.lateness import Lateness
from grasshop.classroom.marks.marks_csv import merge_files
from grasshop.classroom.systems.gradebooks import Gradebook, read_gradebook
from grasshop.classroom.systems.matching import Matches
from grasshop.cli import grade_people
from grasshop.cli.grade_summary import some_of
from grasshop.exercises import CORE, find_exercise
from grasshop.exercises.own_exercises import ExerciseFile
from lesson_lib.validation.checks import whole


@dataclass
class Plan:
    """The checked input for one run of `grasshop grade`."""

    folder: Folder
    whole: Assignment
    assignment: Assignment  # with just the exercises that the folder is to have
    private: list[Path]  # the paths that the sandbox must hide from students' code
    news: list[str]  # lines to print at the end
    book: Gradebook | None = None
    matches: Matches = field(default_factory=dict)
    lateness: dict[str, Lateness] = field(default_factory=dict)
    replacing: list[str] = field(default_factory=list)  # the students that --replace names

    def merge_marks(self, is_upgrade: bool = False) -> None:
        """Merge the edits in marks.csv into the folder. Raise ValueError if one is invalid."""
        folder, known = self.folder, self.whole if self.whole.text else self.assignment
        self.news += merge_files(folder.path, folder.marks, folder.students(), known, is_upgrade)


def plan(options: Namespace, store: Path) -> Plan:
    """Return the plan for the command's `options`. Raise ValueError or OSError for bad input.

    Zips are unpacked into the temporary directory `store`. Nothing else is written.
    """
    out: Path = options.out
    options.paths = [found for path in options.paths for found in _expand_wildcards(path)]
    if out.resolve() in (path.resolve() for path in options.paths):
        raise ValueError(f"--out must not be {out}, which holds the submissions")
    folder, news = Folder.open(out), list[str]()
    is_upgrade = bool(folder.exercises) and not folder.seeds
    assignment, file = _assignment(options.assignment, folder, news)
    asked = _asked(options.only, assignment)
    own = {path.resolve() for path in (out, file, options.gradebook) if path}
    graded = assignment.only({*folder.exercises, *asked})
    task = Plan(folder, assignment, graded, [*options.paths, *own], news)
    if options.gradebook:
        task.book = read_gradebook(options.gradebook, options.column, assignment.title)
        if assignment.text and (rest := [e for e in assignment.points if e not in graded.points]):
            raise ValueError(
                f"an upload needs whole totals, and {out} has no grades for {', '.join(rest)}. "
                "Grade once without --only"
            )
    roster = task.book.roster() if task.book else {}
    arrivals = collect(options.paths, store, own, options.system, roster) if options.paths else []
    refuse_another_assignment(arrivals, assignment.points)
    earlier = set(folder.students())
    for student in options.drop or []:
        folder.drop(student)
    if task.book:
        grade_people.read_times(task.book, arrivals)
    if overtaken := folder.admit(arrivals):
        news.append(f"Later work was here already, and still counts, for: {some_of(overtaken)}")
    if not folder.students():
        raise ValueError(f"give a PATH: {out} has no submissions yet")
    if not assignment.text:
        _refuse_other_points(task)
    task.merge_marks(is_upgrade)
    task.matches = grade_people.identify(folder, task.book, options.tie or [], earlier)
    for student in _named(options.accept, folder, "--accept"):
        one = folder.find(student, "--accept")
        one.accepted = state_of(one)
    task.replacing = _named(options.replace, folder, "--replace")
    task.lateness = grade_people.lateness(folder, assignment, task.book, news)
    for number in options.sent or []:
        folder.zips.record_sent(number)
    _choose_seeds(task, options, asked, [one.student for one in arrivals] or folder.students())
    folder.assignment, folder.exercises = assignment.text, list(graded.points)
    folder.own = assignment.own
    return task


def _named(names: list[str] | None, folder: Folder, flag: str) -> list[str]:
    """Return the rows that the values of a flag name. The value "all" names every row."""
    if "all" in (names or []):
        return [one.student for one in folder.submissions]
    return [folder.find(name, flag).student for name in names or []]


def _choose_seeds(task: Plan, options: Namespace, asked: list[str], students: list[str]) -> None:
    """Give each exercise its seed, and record which answers are to be judged again.

    An unchanged answer is judged again only if --seed or --only asks for it, or if the file of an
    instructor's own exercise has changed.
    """
    folder = task.folder
    usual = next(iter(folder.seeds.values()), None)
    if options.seed is not None:
        folder.seeds |= dict.fromkeys(asked, whole("--seed", options.seed))
    if usual is None:
        usual = secrets.randbelow(10**6)
        with suppress(OSError, ValueError):  # earlier releases kept one seed, in this file
            usual = int((folder.path / ".verdicts/seed").read_text())
    folder.seeds = dict.fromkeys(task.assignment.points, usual) | folder.seeds
    edited = [
        ExerciseFile(name, text).load().id
        for name, text in task.whole.own.items()
        if folder.own and text not in folder.own.values()
    ]
    is_asked = options.seed is not None or options.only is not None
    for student in folder.students():
        again = [*edited, *(asked if is_asked and student in students else [])]
        folder.to_renew[student] = sorted({*folder.to_renew.get(student, []), *again})


def _expand_wildcards(path: Path) -> list[Path]:
    """Return the paths that match a pattern with * or ?, or just `[path]` if it is no pattern.

    This is needed because shells on Windows do not expand wildcards.
    """
    if path.exists() or not {"*", "?"} & {*str(path)}:
        return [path]
    pattern = str(path).replace("[", "[[]")
    if not (found := sorted(map(Path, glob(pattern)))):  # noqa: PTH207, as it may be absolute
        raise ValueError(f"no file matches {path}")
    return found


def _assignment(
    given: Path | None, folder: Folder, news: list[str]
) -> tuple[Assignment, Path | None]:
    """Return the assignment and its file, and record that file in the folder.

    The file is the `given` one, or else the one that was given last time. If there is none, the
    folder's stored copy or the default is used. Raise ValueError if it is another assignment's.
    """
    file = given or Path(os.path.normpath(folder.path.resolve() / folder.assignment_file))
    if not given and not folder.assignment:
        return Assignment(), None
    try:
        assignment = read_assignment(file)
    except OSError:
        if given or not folder.assignment:
            raise
        news.append(
            "The assignment is the copy in the grades folder, because we cannot find its files. "
            "If you edit them, give the assignment again with --assignment."
        )
        return parse_assignment(folder.assignment, folder.own.__getitem__), None
    before = tomllib.loads(folder.assignment or "").get("title", Assignment.title)
    if not given and assignment.title != str(before):
        raise ValueError(
            f"is {file} still this assignment? Its title was {before!r}, and is now "
            f"{assignment.title!r}. If so, give it with --assignment. If not, rename the file"
        )
    if folder.exercises and assignment.points.keys().isdisjoint(folder.exercises):
        raise ValueError(
            f"{folder.path} holds the grades of {', '.join(folder.exercises)}, and {file} has none "
            "of those. Give each assignment its own --out"
        )
    if folder.assignment and (assignment.text, assignment.own) != (folder.assignment, folder.own):
        news.append(f"The assignment has been edited. This run uses {file.name} as it is now.")
    folder.assignment_file = str(file.resolve())
    with suppress(ValueError):  # on Windows, the two may be on different drives
        folder.assignment_file = os.path.relpath(file.resolve(), folder.path.resolve())
    return assignment, file


def _asked(only: str | None, assignment: Assignment) -> list[str]:
    """Return the ids of the exercises to judge in this run. `only` is the text of --only.

    Without --only these are all the assignment's, or the warm-ups and problems if it has no file.
    """
    if only is None:
        return list(assignment.points) if assignment.text else CORE
    ids = [find_exercise(word).id for word in only.lower().replace(",", " ").split() or [""]]
    if absent := [exercise for exercise in ids if exercise not in assignment.points]:
        raise ValueError(f"{absent[0]} is not in the assignment: {', '.join(assignment.points)}")
    return ids


def _refuse_other_points(task: Plan) -> None:
    """Raise ValueError if rows from release 0.1 do not fit the default of 10 points an exercise.

    That release did not store the assignment, so in that case the instructor must give it again.
    """
    for row in task.folder.kept:
        written = row.possible - 10 * len(row.automatic)
        if not 0 <= written <= sum(task.assignment.only(row.automatic).to_mark().values()):
            raise ValueError(f"{task.folder.path} was graded with an --assignment: give it again")
