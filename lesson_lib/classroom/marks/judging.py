"""Judging every submission, on all cores, remembering each verdict as soon as it is reached."""

import hashlib
import json
import multiprocessing
import os
import signal
from collections.abc import Generator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cache
from multiprocessing.connection import wait
from pathlib import Path
from threading import Thread

import lesson_lib
from lesson_lib.classroom.intake.collecting import Submission
from lesson_lib.classroom.intake.work import Work
from lesson_lib.classroom.marks.answers import Examiner
from lesson_lib.classroom.marks.written import written_answers
from lesson_lib.grading.exercises import EXERCISES
from lesson_lib.grading.running.child import Sandbox
from lesson_lib.grading.verdicts import PartVerdict, Verdict
from lesson_lib.validation.textfiles import replace_file


@dataclass(frozen=True)
class Result:
    submission: Submission
    verdicts: dict[str, Verdict]
    written: dict[str, str]
    notes: list[str]
    judged: int  # answers that were run, and not remembered


@dataclass(frozen=True)
class Marker:
    exercises: Sequence[str]
    seed: int
    sandbox: Sandbox | None
    memory: Path  # a folder of verdicts, which is safe to delete

    def mark(self, submission: Submission) -> Result:
        try:
            return self._mark(submission)
        except OSError:  # the machine's fault, such as a full disk, and no student's
            raise
        except Exception as error:  # one strange file must not stop the class
            blank = self._mark(replace(submission, entries=[]))
            return replace(blank, notes=[f"NOT GRADED, so mark it by hand: {error!r:.200}"])

    def _mark(self, submission: Submission) -> Result:
        work, verdicts, judged = Work(submission.entries), {}, 0
        notes = ["late"] * submission.late + work.notes
        exercises = [EXERCISES[exercise] for exercise in self.exercises]
        facts = [submission.student, work.digest(), self.seed, bool(self.sandbox), _judge_version()]
        with Examiner(work, exercises, self.seed, self.sandbox) as examiner:
            for exercise in exercises:
                key = hashlib.sha256(json.dumps([exercise.id, *facts]).encode()).hexdigest()
                file = self.memory / f"{key[:32]}.json"
                if not (found := _recall(file)):
                    examiner.notes = []
                    found = examiner.verdict(exercise), examiner.notes
                    saved = {"version": 2, "verdict": asdict(found[0]), "notes": found[1]}
                    replace_file(file, json.dumps(saved))
                    judged += found[0].status != "not started"
                verdicts[exercise.id] = found[0]
                notes += found[1]
        return Result(submission, verdicts, written_answers(work.documents), notes, judged)

    def mark_all(
        self, submissions: Sequence[Submission], jobs: int
    ) -> Generator[Result, None, None]:
        """Results as they come. On Ctrl+C the workers stop at once."""
        context = multiprocessing.get_context("spawn")
        with ProcessPoolExecutor(min(jobs, len(submissions)), context, _prepare_worker) as pool:
            try:
                for done in as_completed(pool.submit(_mark, self, one) for one in submissions):
                    yield done.result()
            except BaseException:
                for worker in multiprocessing.active_children():
                    worker.terminate()
                raise


def _recall(file: Path) -> tuple[Verdict, list[str]] | None:
    with suppress(OSError, ValueError, TypeError, KeyError):
        saved = json.loads(file.read_bytes())
        parts = [PartVerdict(**part) for part in saved["verdict"]["parts"]]
        return Verdict(**saved["verdict"] | {"parts": parts}), saved["notes"]
    return None


@cache
def _judge_version() -> str:
    sources = sorted(Path(lesson_lib.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(map(Path.read_bytes, sources))).hexdigest()


def _mark(marker: Marker, submission: Submission) -> Result:
    try:
        return marker.mark(submission)
    except KeyboardInterrupt:  # the answer's process has been cleared away by now
        os._exit(1)


def _prepare_worker() -> None:
    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            wait([parent.sentinel])
            os.kill(os.getpid(), signal.SIGTERM)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    Thread(target=follow_parent, daemon=True).start()
