"""Judging every submission, on all cores, remembering each verdict as soon as it is reached."""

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
from lesson_lib.validation.textfiles import replace_file

VERSION = 3  # of the format of the cache files


@dataclass(frozen=True)
class Judged:
    """One student's verdict on one exercise, and all that it depends on."""

    verdict: Verdict
    notes: list[Note]
    work: str  # a digest of their files
    judge: str  # of the seed, the sandbox and this package


@dataclass(frozen=True)
class Marker:
    """A verdict is kept while the files stay the same. In `renewed`, the judge must too."""

    exercises: Sequence[str]
    seed: int
    sandbox: Sandbox | None
    memory: Path  # a folder of verdicts, which is safe to delete
    renewed: Mapping[str, Sequence[str]]  # the exercises asked for in this run, by student
    own: Mapping[str, str] = field(default_factory=dict)  # the instructor's exercise files

    def prepare(self) -> None:
        """In a new process."""
        _follow_parent()
        for file in self.own.items():
            ExerciseFile(*file).load()

    def mark(self, submission: Submission) -> int:
        """Judge those of one student's exercises that have no current verdict, and cache them.

        Return the number that were judged, not counting exercises that the student did not start.
        """
        known, count = self.recall(submission.student), 0
        digest = work_digest(submission.entries)
        exercises = [EXERCISES[exercise] for exercise in self.exercises]
        with Examiner(Work(submission.entries), exercises, self.seed, self.sandbox) as examiner:
            for exercise in self._due(submission):
                verdict, notes = self._examine(examiner, EXERCISES[exercise])
                known[exercise] = Judged(verdict, notes, digest, self._judge_identity())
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
            or (exercise in renewed and known[exercise].judge != self._judge_identity())
        ]

    def _judge_identity(self) -> str:
        """Return a string that changes with the seed, the use of a sandbox and the judge's code."""
        return f"{self.seed} {bool(self.sandbox)} {_judge_version(*self.own.values())}"

    def recall(self, student: str) -> dict[str, Judged]:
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
        with futures.ProcessPoolExecutor(workers, context, self.prepare) as pool:
            try:
                waiting = {pool.submit(_mark, self, one) for one in submissions}
                while waiting:  # in short waits, as Windows lets no Ctrl+C into one
                    done, waiting = futures.wait(waiting, 0.2, futures.FIRST_COMPLETED)
                    yield from (one.result() for one in done)
            except BaseException:
                for worker in multiprocessing.active_children():
                    worker.terminate()
                raise

    def _examine(self, examiner: Examiner, exercise: Exercise) -> tuple[Verdict, list[Note]]:
        examiner.notes = []
        try:
            return examiner.verdict(exercise), examiner.notes
        except OSError:  # the machine's fault, such as a full disk, and no student's
            raise
        except Exception as error:  # one strange file must not stop the class
            return judge(exercise, Program(), self.seed), [not_graded(f"{error!r:.200}")]

    def _file(self, student: str) -> Path:
        return self.memory / f"{hashlib.sha256(ascii(student).encode()).hexdigest()[:32]}.json"


def _from_json(saved: dict[str, Any]) -> Judged:
    parts = [PartVerdict(**part) for part in saved["verdict"]["parts"]]
    verdict = Verdict(**saved["verdict"] | {"parts": parts})
    notes = [Note(**note) for note in saved["notes"]]
    return Judged(verdict, notes, saved["work"], saved["judge"])


@cache
def _judge_version(*own: str) -> str:
    sources = sorted(file for folder in PACKAGES.values() for file in folder.rglob("*.py"))
    return hashlib.sha256(
        b"".join([*map(Path.read_bytes, sources), *map(str.encode, own)])
    ).hexdigest()


def _mark(marker: Marker, submission: Submission) -> int:
    try:
        return marker.mark(submission)
    except KeyboardInterrupt:  # the answer's process has been cleared away by now
        os._exit(1)


def _follow_parent() -> None:
    def watch() -> None:
        if parent := multiprocessing.parent_process():
            wait([parent.sentinel])
            os.kill(os.getpid(), signal.SIGTERM)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    Thread(target=watch, daemon=True).start()
