"""`grasshop grade`: judge submissions, and write grades, feedback, a class page and an upload."""

import os
import secrets
import signal
import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from tqdm import tqdm

from grasshop.classroom.marks.judging import Marker
from grasshop.classroom.marks.marks_csv import Marks
from grasshop.classroom.marks.notes import Note
from grasshop.classroom.marks.scores import Row
from grasshop.classroom.reports.build_reports import Writer, publish
from grasshop.classroom.systems import uploads
from grasshop.classroom.systems.feedback_zip import hand_back
from grasshop.cli.grade_plan import Plan, plan
from grasshop.running.sandbox import UNPROTECTED, Bubblewrap, first_working
from grasshop.safe_writing import replace_file
from lesson_lib.validation.checks import whole


def run(options: Namespace) -> int:
    jobs = whole("--jobs", _cores() if options.jobs is None else options.jobs, least=1)
    seed = None if options.seed is None else whole("--seed", options.seed)
    handler = signal.signal(signal.SIGTERM, signal.default_int_handler)  # stop as on Ctrl+C
    try:
        with TemporaryDirectory(prefix="grasshop-") as store:
            task = plan(options, Path(store))
            task.folder.save()
        _report(task, _judge(task, seed, jobs))
    except KeyboardInterrupt:
        print("\nStopped. The same command will carry on from here.", file=sys.stderr)
        return 130
    finally:
        signal.signal(signal.SIGTERM, handler)
    return 0


def _judge(task: Plan, seed: int | None, jobs: int) -> Marker:
    """Bring every student's cached verdicts up to date, and return the `Marker` that holds them.

    If `seed` is None, the grades folder's stored seed is used, or else a new random one.
    """
    (memory := task.folder.path / ".verdicts").mkdir(exist_ok=True)
    if seed is None and (memory / "seed").exists():  # so that a regrade does not change by luck
        seed = int((memory / "seed").read_text())
    elif seed is None:
        seed = secrets.randbelow(10**6)
    replace_file(memory / "seed", str(seed))
    if not (sandbox := first_working(Bubblewrap(task.private))):
        print(f"Note: {UNPROTECTED}", file=sys.stderr)
    marker = Marker(
        list(task.assignment.points), seed, sandbox, memory, task.renewed, task.folder.own
    )
    with closing(marker.mark_all(submissions := task.folder.submissions, jobs)) as counts:
        judged = sum(tqdm(counts, "Grading", len(submissions), unit="student", smoothing=0))
    task.news.insert(0, f"Judged {judged} new or changed answers, with seed {seed}.")
    return marker


def _report(task: Plan, marker: Marker) -> None:
    """Write the grades, the pages and any upload into the grades folder, and print a summary."""
    folder, out, book = task.folder, task.folder.path, task.book
    marks = Marks.read(out / "marks.csv", task.assignment)  # it may have been edited meanwhile
    news = task.news + _lost_marks(task, marks)
    with TemporaryDirectory(dir=folder.ledger.parent) as scratch:
        draft = Path(scratch)
        rows, pages = Writer(folder, task.assignment, marker, marks, task.lateness, draft).write()
        news += _unsettled(rows)
        if book and task.matches:
            news += uploads.fill(book, task.matches, rows, draft / "upload.csv")
            news += uploads.canvas_groups(book, task.matches, folder.submissions)
        news += hand_back(draft / "feedback.zip", folder.submissions, pages, task.matches)
        folder.save()
        news += [
            f"The earlier {name} was out of date, and is removed." for name in publish(draft, out)
        ]
    noted = sum(bool(row.note) for row in rows)
    print(f"{out / 'grades.csv'}: {len(rows)} rows, {noted} with a note.", *news, sep="\n")
    print(f"Open {out / 'class.html'} for the overview, and to mark.")


def _lost_marks(task: Plan, marks: Marks) -> list[str]:
    """Return warnings about marks that have gone from marks.csv, or that belong to no student.

    Marks can go missing when someone saves an older copy of the file over a newer one.
    """
    lost = [
        f"{student}, {column} ({past['entry'][0]:g})"
        for student, history in task.folder.marked.items()
        for column, past in history.items()
        if past["entry"][0] is not None and marks.number(student, column) is None
    ]
    lists = {
        "These marks are no longer in marks.csv": lost,
        "marks.csv has marks for names with no submission": marks.strangers(task.folder.students()),
    }
    return [f"{what}: {'; '.join(names)}" for what, names in lists.items() if names]


def _unsettled(rows: list[Row]) -> list[str]:
    """Return a line for each reason why grades are not final, with the first five students."""
    students: dict[Note, list[str]] = {}
    for row in rows:
        for reason in dict.fromkeys(row.unsettled):
            students.setdefault(reason, []).append(row.student)
    lines = []
    for reason, names in students.items():
        shown = ", ".join(names if len(names) <= 5 else [*names[:5], "..."])
        subject = "written parts are " if reason.kind == "not marked" else ""
        lines.append(f"Not final for {len(names)} ({shown}): {subject}{reason}")
    return lines


def _cores() -> int:
    """Return the number of processor cores that this process may use."""
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
