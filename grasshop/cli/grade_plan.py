"""Read and check all the input of `grasshop grade`, before anything in its folder is changed."""

from argparse import Namespace
from dataclasses import dataclass, field
from glob import glob
from pathlib import Path

from grasshop.classroom.assignment import Assignment, parse_assignment, read_assignment
from grasshop.classroom.folder import Folder
from grasshop.classroom.intake.collecting import collect
from grasshop.classroom.intake.names import same_name
from grasshop.classroom.marks.lateness import Lateness
from grasshop.classroom.marks.marks_csv import Marks
from grasshop.classroom.systems.gradebooks import Gradebook, read_gradebook
from grasshop.classroom.systems.uploads import Matches, match
from grasshop.exercises import CORE, find_exercise


@dataclass
class Plan:
    """The checked input for one run of `grasshop grade`."""

    folder: Folder
    assignment: Assignment  # with just the exercises that the folder is to have
    private: list[Path]  # the paths that the sandbox must hide from students' code
    renewed: dict[str, list[str]] = field(default_factory=dict)  # exercises asked for, by student
    book: Gradebook | None = None
    matches: Matches | None = None
    lateness: dict[str, Lateness] = field(default_factory=dict)
    news: list[str] = field(default_factory=list)  # lines to print at the end


def plan(options: Namespace, store: Path) -> Plan:
    """Return the plan for the command's `options`. Raise ValueError or OSError for bad input.

    Zips are unpacked into the temporary directory `store`. Nothing else is written.
    """
    out: Path = options.out
    options.paths = [found for path in options.paths for found in _expand_wildcards(path)]
    if out.resolve() in (path.resolve() for path in options.paths):
        raise ValueError(f"--out must not be {out}, which holds the submissions")
    folder = Folder.open(out)
    for student in options.drop or []:
        folder.drop(student)
    whole = _assignment(options.assignment, folder)
    asked = _asked(options.only, whole)
    own = {path.resolve() for path in (out, options.assignment, options.gradebook) if path}
    task = Plan(folder, whole.only({*folder.exercises, *asked}), [*options.paths, *own])
    if options.gradebook:
        task.book = read_gradebook(options.gradebook, options.column, whole.title)
        if whole.text and (rest := [e for e in whole.points if e not in task.assignment.points]):
            raise ValueError(
                f"an upload needs whole totals, and {out} has no grades for {', '.join(rest)}. "
                "Grade once without --only"
            )
    roster = task.book.roster() if task.book else {}
    arrivals = collect(options.paths, store, own, options.system, roster) if options.paths else []
    if changed := folder.admit(arrivals):
        task.news.append(f"New work replaces the old for: {'; '.join(changed)}")
    if not (students := folder.students()):
        raise ValueError(f"give a PATH: {out} has no submissions yet")
    if arrivals and (absent := len(students) - len(arrivals)) > 0:
        task.news.append(f"{absent} of the rows are kept from earlier runs.")
    if not whole.text:
        _refuse_other_points(task)
    task.renewed = {one.student: asked for one in arrivals or folder.submissions}
    Marks.read(out / "marks.csv", task.assignment).refuse_mangled_names(students)
    if task.book:
        task.matches = match(task.book, folder.submissions)
    _settle_lateness(task)
    folder.assignment, folder.exercises = whole.text, list(task.assignment.points)
    folder.own = whole.own
    return task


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


def _assignment(path: Path | None, folder: Folder) -> Assignment:
    """Return the assignment in the file `path`, or else the folder's stored one, or the default.

    Raise ValueError if the file has none of the exercises that the folder has grades for.
    """
    if not path:
        return (
            parse_assignment(folder.assignment, folder.own.__getitem__)
            if folder.assignment
            else Assignment()
        )
    assignment = read_assignment(path)
    if folder.exercises and assignment.points.keys().isdisjoint(folder.exercises):
        raise ValueError(
            f"{folder.path} holds the grades of {', '.join(folder.exercises)}, and {path} has none "
            "of those. Give each assignment its own --out"
        )
    return assignment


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


def _settle_lateness(task: Plan) -> None:
    """Set `task.lateness` from the deadline, and add warnings about unknown times and names.

    Raise ValueError if there is a gradebook, and a name under [late] matches neither a submission
    nor anyone in the gradebook.
    """
    submissions, matches = task.folder.submissions, task.matches or {}
    for one in submissions:  # Moodle gives the times in its worksheet
        one.time = max([one.time, *(person.time for person in matches.get(one.student, []))])
    if not task.assignment.deadline:
        return
    aliases = {student: [person.name for person in people] for student, people in matches.items()}
    task.lateness, unknown, unmatched = task.assignment.deadline.apply(submissions, aliases)
    for name in unmatched:
        problem = f"under [late], {name!r} matches no submission"
        if task.book and not any(name == p.id or same_name(name, p.name) for p in task.book.people):
            raise ValueError(f"{problem}, and nobody in {task.book.path}")
        task.news.append(f"Note: {problem}.")
    if unknown:
        task.news.append(
            f"Nothing tells when {len(unknown)} of the students handed in, "
            "so they have no penalty. Give Moodle's worksheet, in English, as --gradebook; "
            "or the times under [late.handed_in]."
        )
