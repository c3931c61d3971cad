"""`grasshop grade`: a pile of submissions in; grades, feedback and a class page out."""

import os
import secrets
import signal
import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from tqdm import tqdm

from lesson_lib.classroom.assignment import Assignment, read_assignment
from lesson_lib.classroom.intake.collecting import Submission, collect
from lesson_lib.classroom.marks.judging import Marker
from lesson_lib.classroom.marks.scores import Row, score, write_grades
from lesson_lib.classroom.marks.written import Marks
from lesson_lib.classroom.reports import pages
from lesson_lib.classroom.systems.gradebooks import read_gradebook
from lesson_lib.grading.running.sandbox import UNPROTECTED, Bubblewrap, first_working
from lesson_lib.validation.checks import whole
from lesson_lib.validation.textfiles import replace_file


def run(options: Namespace) -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with TemporaryDirectory(prefix="grasshop-") as store:
            _grade(options, Path(store))
    except KeyboardInterrupt:
        print("\nStopped. The same command will carry on from here.", file=sys.stderr)
        return 130
    return 0


def _grade(options: Namespace, store: Path) -> None:
    # Whatever can be wrong with the instructor's own input shows before any judging starts.
    out: Path = options.out
    assignment = read_assignment(options.assignment) if options.assignment else Assignment()
    if options.only is not None:
        assignment = assignment.only(options.only.lower().replace(",", " ").split() or [""])
    jobs = whole("--jobs", _cores() if options.jobs is None else options.jobs, least=1)
    if out.resolve() in (path.resolve() for path in options.paths):
        raise ValueError(f"--out must not be {out}, which holds the submissions")
    book = options.gradebook and read_gradebook(options.gradebook, options.column, assignment.title)
    marks = Marks.read(out / "marks.csv", assignment.to_mark())
    own_files = {path.resolve() for path in (out, options.assignment, options.gradebook) if path}
    submissions = collect(options.paths, store, skip=own_files)

    for folder in (".verdicts", "feedback"):
        (out / folder).mkdir(parents=True, exist_ok=True)
    seed = _seed(options.seed, out / ".verdicts/seed")
    if not (sandbox := first_working(Bubblewrap([*options.paths, *own_files, store]))):
        print(f"Note: {UNPROTECTED}", file=sys.stderr)
    marker = Marker(list(assignment.points), seed, sandbox, out / ".verdicts")
    rows = _mark(marker, submissions, jobs, assignment, marks, out)

    marks = Marks.read(marks.path, assignment.to_mark())  # it may have been edited meanwhile
    if strangers := marks.strangers(row.student for row in rows):
        print(
            f"Note: marks.csv has rows with no submission: {', '.join(strangers)}", file=sys.stderr
        )
    marks.extend((row.student for row in rows), assignment.to_mark())
    write_grades(out / "grades.csv", rows, assignment)
    replace_file(out / "class.html", pages.class_page(rows, assignment, marks))
    noted = sum(bool(row.note) for row in rows)
    print(f"{out / 'grades.csv'}: {len(rows)} rows, {noted} with a note.")
    print(f"Open {out / 'class.html'} for the overview.")
    if book:
        print(*book.fill(rows, out / "upload.csv"), sep="\n")


def _mark(
    marker: Marker,
    submissions: list[Submission],
    jobs: int,
    assignment: Assignment,
    marks: Marks,
    out: Path,
) -> list[Row]:
    """Each feedback page is written as its result arrives, so that memory stays flat."""
    names = pages.page_names([submission.student for submission in submissions])
    rows, judged = {}, 0
    results = marker.mark_all(submissions, jobs)
    with closing(results):
        for result in tqdm(results, "Grading", len(submissions), unit="student", smoothing=0):
            row = rows[result.submission.student] = score(result, assignment, marks)
            page = pages.student_page(result, row, assignment)
            replace_file(out / "feedback" / names[row.student], page)
            judged += result.judged
    print(f"Judged {judged} new or changed answers, with seed {marker.seed}.")
    return [rows[submission.student] for submission in submissions]


def _seed(given: int | None, file: Path) -> int:
    """A folder keeps its seed, so that a regrade changes only what the students changed."""
    if given is None:
        given = int(file.read_text()) if file.exists() else secrets.randbelow(10**6)
    replace_file(file, str(whole("--seed", given)))
    return given


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
