"""Judging every submission, on all cores, remembering each verdict as soon as it is reached."""

import hashlib
import json
import multiprocessing
import os
import signal
from collections.abc import Generator, Mapping, Sequence
from concurrent import futures
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import cache
from multiprocessing.connection import wait
from pathlib import Path
from threading import Thread
from typing import Any

from grasshop.classroom.intake.names import Submission
from grasshop.classroom.intake.work import Work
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
        """Bring this student's verdicts up to date. Returns how many answers that took."""
        work, known, count = Work(submission.entries), self.recall(submission.student), 0
        digest, judge = (
            work.digest(),
            f"{self.seed} {bool(self.sandbox)} {_judge_version(*self.own.values())}",
        )
        exercises = [EXERCISES[exercise] for exercise in self.exercises]
        with Examiner(work, exercises, self.seed, self.sandbox) as examiner:
            for exercise in exercises:
                old = known.get(exercise.id)
                renew = exercise.id in self.renewed.get(submission.student, ())
                if not old or old.work != digest or (renew and old.judge != judge):
                    verdict, notes = self._examine(examiner, exercise)
                    known[exercise.id] = Judged(verdict, notes, digest, judge)
                    saved = {"version": VERSION, "judged": {e: asdict(j) for e, j in known.items()}}
                    replace_file(self._file(submission.student), json.dumps(saved))
                    count += verdict.status != "not started"
        return count

    def recall(self, student: str) -> dict[str, Judged]:
        with suppress(OSError, ValueError, TypeError, KeyError, AttributeError):
            saved = json.loads(self._file(student).read_bytes())
            if saved["version"] == 2:
                verdicts_v2.upgrade(saved)
            if saved["version"] == VERSION:
                return {exercise: _from_json(one) for exercise, one in saved["judged"].items()}
        return {}

    def mark_all(self, submissions: Sequence[Submission], jobs: int) -> Generator[int, None, None]:
        """The counts of `mark`, as they come. On Ctrl+C the workers stop at once."""
        context = multiprocessing.get_context("spawn")
        with futures.ProcessPoolExecutor(
            min(jobs, len(submissions) or 1), context, self.prepare
        ) as pool:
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
