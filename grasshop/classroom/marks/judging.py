"""Judge every submission of a class, in parallel, and cache each verdict as soon as it is known."""

import hashlib
import json
import multiprocessing
import os
import signal
from collections.abc import Generator, Iterator, Mapping, Sequence
from concurrent import futures
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import cache
from multiprocessing.connection import wait
from pathlib import Path
from threading import Thread
from typing import Any

from grasshop.classroom.intake.names import Submission
from grasshop.classroom.intake.work import Work, work_digest
from grasshop.classroom.marks import verdicts_v2
from grasshop.classroom.marks.examiner import Examiner
from grasshop.classroom.marks.notes import Note, not_graded
from grasshop.exercises import EXERCISES
from grasshop.exercises.own_exercises import ExerciseFile
from grasshop.judge.session import Exercise, judge
from grasshop.judge.verdicts import PartVerdict, Verdict
from grasshop.locations import PACKAGES
from grasshop.running.child_process import Sandbox
from grasshop.running.packing import Program
from grasshop.safe_writing import replace_file

VERSION = 3  # of the format of the cache files


@dataclass(frozen=True)
class Judged:
    """One student's verdict on one exercise, with what is needed to tell if it is out of date."""

    verdict: Verdict
    notes: list[Note]
    work: str  # the `work_digest` of the student's files
    judge: str  # the seed, whether there was a sandbox, and a hash of the judge's code


@dataclass(frozen=True)
class Marker:
    """Judges submissions, and caches the verdicts in one JSON file for each student.

    An exercise is judged again when the student's files have changed. An exercise that `renewed`
    lists for the student is also judged again when the seed, the use of a sandbox or the judge's
    code has changed.
    """

    exercises: Sequence[str]
    seeds: Mapping[str, int]  # by exercise id
    sandbox: Sandbox | None
    memory: Path  # the folder of cached verdicts, which is safe to delete
    renewed: Mapping[str, Sequence[str]]  # the exercises that are to be judged again, by student
    own: Mapping[str, str] = field(default_factory=dict)  # the instructor's exercise files, by name

    def _prepare_worker(self) -> None:
        """Make a new worker process stop with its parent, and load the instructor's exercises."""
        _stop_with_parent()
        for file in self.own.items():
            ExerciseFile(*file).load()

    def mark(self, submission: Submission) -> int:
        """Judge those of one student's exercises that have no current verdict, and cache them.

        Return the number that were judged, not counting exercises that the student did not start.
        """
        known, count = self.recall(submission.student), 0
        digest = work_digest(submission.entries)
        exercises = [EXERCISES[exercise] for exercise in self.exercises]
        with Examiner(Work(submission.entries), exercises, 0, self.sandbox) as examiner:
            for exercise in self._due(submission):
                examiner.seed = self.seeds[exercise]
                verdict, notes = self._examine(examiner, EXERCISES[exercise])
                known[exercise] = Judged(verdict, notes, digest, self._judge_identity(exercise))
                saved = {"version": VERSION, "judged": {e: asdict(j) for e, j in known.items()}}
                replace_file(self._file(submission.student), json.dumps(saved))
                count += verdict.status != "not started"
        return count

    def _due(self, submission: Submission) -> list[str]:
        """Return the ids of the exercises whose verdict for this student is missing or outdated."""
        known, digest = self.recall(submission.student), work_digest(submission.entries)
        renewed = self.renewed.get(submission.student, ())
        return [
            exercise
            for exercise in self.exercises
            if exercise not in known
            or known[exercise].work != digest
            or (exercise in renewed and known[exercise].judge != self._judge_identity(exercise))
        ]

    def _judge_identity(self, exercise: str) -> str:
        """Return a string that changes with the seed, the use of a sandbox and the judge's code."""
        return f"{self.seeds[exercise]} {bool(self.sandbox)} {_judge_version(*self.own.values())}"

    def by_another_judge(self, student: str) -> list[str]:
        """Return the exercises that another version of the judge has judged for this student."""
        version, known = _judge_version(*self.own.values()), self.recall(student)
        return [e for e in self.exercises if not known[e].judge.endswith(version)]

    def recall(self, student: str) -> dict[str, Judged]:
        """Return a student's cached verdicts by exercise id, or {} if none can be read."""
        with suppress(OSError, ValueError, TypeError, KeyError, AttributeError):
            saved = json.loads(self._file(student).read_bytes())
            if saved["version"] == 2:
                verdicts_v2.upgrade(saved)
            if saved["version"] == VERSION:
                return {exercise: _from_json(one) for exercise, one in saved["judged"].items()}
        return {}

    def mark_all(self, submissions: Sequence[Submission], jobs: int) -> Generator[int, None, None]:
        """Judge all the submissions, up to `jobs` at once. Yield a count for each as it is done.

        The count is the number of the student's answers that had to be judged.
        """
        due = [submission for submission in submissions if self._due(submission)]
        yield from [0] * (len(submissions) - len(due))
        if min(jobs, len(due)) > 1:
            yield from self._mark_in_workers(due, min(jobs, len(due)))
        else:  # a single worker would gain nothing, and takes time to start
            yield from map(self.mark, due)

    def _mark_in_workers(self, submissions: Sequence[Submission], workers: int) -> Iterator[int]:
        """Call `mark` on each submission in worker processes, and yield the results as they come.

        The workers are stopped at once on Ctrl+C or on an error.
        """
        context = multiprocessing.get_context("spawn")
        # Each worker has one core. Further threads of numpy's would only take time from the others.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        with futures.ProcessPoolExecutor(workers, context, self._prepare_worker) as pool:
            try:
                waiting = {pool.submit(_mark_in_worker, self, one) for one in submissions}
                while waiting:  # each wait is short, because Ctrl+C cannot end a wait on Windows
                    done, waiting = futures.wait(waiting, 0.2, futures.FIRST_COMPLETED)
                    yield from (one.result() for one in done)
            except BaseException:
                for worker in multiprocessing.active_children():
                    worker.terminate()
                raise

    def _examine(self, examiner: Examiner, exercise: Exercise) -> tuple[Verdict, list[Note]]:
        """Return the verdict and the notes for one exercise.

        If the grader itself fails, the verdict has no points and a note says "not graded". Only an
        OSError is passed on.
        """
        examiner.notes = []
        try:
            return examiner.verdict(exercise), examiner.notes
        except OSError:  # a fault of the machine, such as a full disk, must not cost a student
            raise
        except Exception as error:  # one strange file must not stop the class
            return judge(exercise, Program(), examiner.seed), [not_graded(f"{error!r:.200}")]

    def _file(self, student: str) -> Path:
        """Return the path of the file that caches this student's verdicts."""
        return self.memory / f"{hashlib.sha256(ascii(student).encode()).hexdigest()[:32]}.json"


def _from_json(saved: dict[str, Any]) -> Judged:
    parts = [PartVerdict(**part) for part in saved["verdict"]["parts"]]
    verdict = Verdict(**saved["verdict"] | {"parts": parts})
    notes = [Note(**note) for note in saved["notes"]]
    return Judged(verdict, notes, saved["work"], saved["judge"])


@cache
def _judge_version(*own: str) -> str:
    """Return a hash of the Python files of both packages, and of the exercise texts in `own`."""
    sources = sorted(file for folder in PACKAGES.values() for file in folder.rglob("*.py"))
    return hashlib.sha256(
        b"".join([*map(Path.read_bytes, sources), *map(str.encode, own)])
    ).hexdigest()


def _mark_in_worker(marker: Marker, submission: Submission) -> int:
    """Call `marker.mark(submission)` in a worker process, and end the process if it is stopped."""
    try:
        return marker.mark(submission)
    except KeyboardInterrupt:  # the answer's process and its files have been removed by now
        os._exit(1)


def _stop_with_parent() -> None:
    """Make this worker ignore Ctrl+C, and raise KeyboardInterrupt on SIGTERM.

    The parent sends SIGTERM to stop the worker. A thread also sends it if the parent dies.
    """

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            wait([parent.sentinel])
            os.kill(os.getpid(), signal.SIGTERM)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    Thread(target=watch, daemon=True).start()
