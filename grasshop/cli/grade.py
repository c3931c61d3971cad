"""`grasshop grade`: judge submissions, and write grades, feedback, a class page and an upload."""

import os
import signal
import sys
from argparse import Namespace
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from tqdm import tqdm

from grasshop.classroom.marks import marks_csv
from grasshop.classroom.marks.changes import describe_change
from grasshop.classroom.marks.judging import Marker
from grasshop.classroom.reports.build_reports import Writer, publish
from grasshop.classroom.reports.marking import Student
from grasshop.classroom.systems.feedback_zip import feedback_files
from grasshop.classroom.systems.matching import canvas_groups
from grasshop.classroom.systems.sent_feedback import Zipped
from grasshop.classroom.systems.uploads import Upload, plan_upload
from grasshop.cli.grade_plan import Plan, plan
from grasshop.cli.grade_summary import some_of, summary
from grasshop.running.sandbox import UNPROTECTED, Bubblewrap, first_working
from lesson_lib.networks.network import counted
from lesson_lib.validation.checks import whole


def run(options: Namespace) -> int:
    jobs = whole("--jobs", _cores() if options.jobs is None else options.jobs, least=1)
    handler = signal.signal(signal.SIGTERM, signal.default_int_handler)  # stop as on Ctrl+C
    try:
        with TemporaryDirectory(prefix="grasshop-") as store:
            task = plan(options, Path(store))
            task.folder.save()
        _report(task, _judge(task, jobs))
    except KeyboardInterrupt:
        print("\nStopped. The same command will carry on from here.", file=sys.stderr)
        return 130
    finally:
        signal.signal(signal.SIGTERM, handler)
    return 0


def _judge(task: Plan, jobs: int) -> Marker:
    """Bring every student's cached verdicts up to date, and return the `Marker` that holds them."""
    folder, exercises = task.folder, list(task.assignment.points)
    (memory := folder.path / ".verdicts").mkdir(exist_ok=True)
    if not (sandbox := first_working(Bubblewrap(task.private))):
        print(f"Note: {UNPROTECTED}", file=sys.stderr)
    marker = Marker(exercises, folder.seeds, sandbox, memory, folder.to_renew, folder.own)
    with closing(marker.mark_all(folder.submissions, jobs)) as counts:
        judged = sum(tqdm(counts, "Grading", len(folder.submissions), unit="student", smoothing=0))
    folder.to_renew = {}
    seeds = " and ".join(dict.fromkeys(str(folder.seeds[exercise]) for exercise in exercises))
    task.news.insert(0, f"Judged {counted(judged, 'answer')}, with seed {seeds}.")
    if old := {e for one in folder.submissions for e in marker.by_another_judge(one.student)}:
        task.news.append(
            "Some scores are from another version of the judge. To judge them again, add "
            f"--only {','.join(exercise for exercise in exercises if exercise in old)}."
        )
    return marker


def _report(task: Plan, marker: Marker) -> None:
    """Write the grades, the pages and any upload into the grades folder, and print a summary."""
    folder, out = task.folder, task.folder.path
    as_merged = _contents(out / marks_csv.FILE)
    task.merge_marks()  # a person may have saved more marks while the judge was working
    with TemporaryDirectory(dir=folder.ledger.parent) as scratch:
        draft, marks = Path(scratch, "draft"), Path(scratch, marks_csv.FILE)
        draft.mkdir()
        students = Writer(folder, task.assignment, marker, task.lateness, draft).write()
        upload = _write_upload(task, students, draft / "upload.csv")
        zipped = _write_feedback(task, students, upload, draft / "feedback.zip")
        (draft / marks_csv.FILE).replace(marks)
        folder.save()  # first, so that the ledger knows of every file that a person can see
        gone = publish(draft, out)
        # If marks.csv is open in Excel or was just saved, it stays. An old copy does no harm.
        with suppress(PermissionError):
            if _contents(out / marks_csv.FILE) == as_merged != marks.read_bytes():
                marks.replace(out / marks_csv.FILE)
    news = [*task.news, *(f"The earlier {name} was out of date, and is removed." for name in gone)]
    ending = summary(out, [student.row for student in students], upload, zipped)
    print(*dict.fromkeys(news), *_changes(task, students), "", *ending, sep="\n", flush=True)
    folder.reported = {student.row.student: student.facts for student in students}
    folder.save()


def _changes(task: Plan, students: list[Student]) -> list[str]:
    """Return a line for each total that differs from the one that was last printed."""
    before = task.folder.reported
    lines = [
        describe_change(one.row, before[one.row.student], one.facts)
        for one in students
        if one.row.student in before
    ]
    gone = sorted(before.keys() - {one.row.student for one in students})
    lines += [f"{name}: has no row now, because of --drop or --tie." for name in gone]
    changed = [f"  {line}" for line in lines if line]
    return ["These totals have changed since the last run:", *changed] if changed else []


def _write_upload(task: Plan, students: list[Student], path: Path) -> Upload | None:
    """Write the file to import, and return what it will do. Return None with no gradebook."""
    if not (book := task.book):
        return None
    rows = [student.row for student in students]
    uploaded = task.folder.uploaded.setdefault(book.column_id, {})
    upload = plan_upload(book, task.matches, rows, uploaded, task.replacing)
    upload.write(path)
    task.news += upload.news + canvas_groups(book, task.matches, task.folder.submissions)
    if absent := [row.student for row in rows if row.student not in task.matches]:
        task.news.append(
            f"Not in the gradebook: {some_of(absent)}. To say whose a row is, add "
            f'--tie "{absent[0]}=STUDENT", with the name or the id from the gradebook.'
        )
    return upload


def _write_feedback(
    task: Plan, students: list[Student], upload: Upload | None, path: Path
) -> Zipped | None:
    """Zip the feedback that is final and has not been sent. Return None if there is none."""
    final = {student.row.student: student for student in students if not student.row.unsettled}
    files, by_hand = dict[str, bytes](), []
    for one in (one for one in task.folder.submissions if one.student in final):
        # A page must not state another total than the gradebook does.
        people = [
            p for p in task.matches.get(one.student, []) if upload and p.id in upload.agreeing
        ]
        # Without the worksheet, a name from Moodle does not tell a group from a participant.
        if people or (not upload and one.system == "canvas"):
            files |= (own := feedback_files(one, final[one.student], people))
            by_hand += [] if own else [final[one.student].row.name]
    if by_hand:
        task.news.append(
            f"feedback.zip cannot reach {some_of(by_hand)}, as the course system has no file of "
            "theirs that can hold it. Send them their pages from the folder feedback."
        )
    return task.folder.zips.write(path, files)


def _contents(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else b""


def _cores() -> int:
    """Return the number of processor cores that this process may use."""
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
