"""Run one student's notebooks, and judge the answers in them as `check` would have."""

import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from grasshop.classroom.intake.documents import Document
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.notes import Note, not_graded
from grasshop.classroom.replay.run_notebook import Replay, Version, replay
from grasshop.judge.session import Exercise, judge
from grasshop.judge.verdicts import Verdict
from grasshop.running.child_process import Sandbox
from grasshop.running.failures import Failure
from grasshop.running.forking import ForkingProcess
from grasshop.running.packing import Program


class Examiner(ExitStack):
    """Finds and judges one student's answers. Use it in a `with` block, which removes its files.

    An answer is judged as it was at each call to `check`, and as it was after its last definition.
    The best of those verdicts counts. `notes` collects what the instructor should know.
    """

    def __init__(
        self, work: Work, exercises: Sequence[Exercise], seed: int, sandbox: Sandbox | None
    ) -> None:
        super().__init__()
        self.work, self.exercises, self.seed, self.sandbox = work, exercises, seed, sandbox
        self.notes: list[Note] = []
        self._replays: dict[tuple[str, int, bool], Replay] = {}

    def verdict(self, exercise: Exercise) -> Verdict:
        """Return the best verdict among the versions of the student's answer to `exercise`.

        If it is not "right", the notebook's first errors are added to the verdict's printed text.
        """
        documents = self._documents(exercise)
        best: tuple[Verdict, Document, Version] | None = None
        tried: list[dict[str, bytes]] = []
        for document, run, version in self._versions(exercise, documents):
            program = self._completed(version.program, exercise)
            if program.pickles not in tried:
                tried.append(program.pickles)
                verdict = judge(exercise, program, self.seed, run.process.running())
                if not best or verdict.score > best[0].score:
                    best = verdict, document, version
                if verdict.status == "right":
                    break
        if not best:
            return judge(exercise, self._completed(Program(), exercise), self.seed)
        verdict, document, version = best
        self._note_other_definitions(exercise, documents, document, version)
        if verdict.status == "right":
            return verdict
        failures = [failure.message for failure in self._replay(document).failures[:10]]
        return replace(verdict, printed="\n".join([*failures, verdict.printed]).strip())

    def _mentioning(self, exercise: Exercise) -> list[Document]:
        """Return the files whose code names the exercise or one of its functions, newest first."""
        words = re.compile(rf"\b({'|'.join(exercise.functions)})\b|[\"']{exercise.id}[\"']")
        found = [d for d in self.work.documents if any(words.search(text) for _, text in d.code())]
        return found[::-1]

    def _documents(self, exercise: Exercise) -> list[Document]:
        """Return the files that hold the student's latest attempt at the exercise.

        If any file calls `check` for the exercise, the files that do not are ignored.
        """
        answering = [
            d for d in self._mentioning(exercise) if self._replay(d).may_answer(exercise.id)
        ]
        best = [d for d in answering if exercise.id in self._replay(d).checked] or answering
        return [document for document in best if document.attempt == best[0].attempt]

    def _versions(
        self, exercise: Exercise, documents: list[Document]
    ) -> Iterator[tuple[Document, Replay, Version]]:
        """Yield `(document, run, version)` for each version of the answer in `documents`.

        The versions from a run with short time limits come first. A notebook is run again with
        longer limits only if the caller asks for more versions, and the answer may depend on a
        statement that was stopped.
        """
        for patient in (False, True):
            for document in documents:
                if not patient or exercise.id in self._replay(document).needs_more_time:
                    run = self._replay(document, patient)
                    yield from ((document, run, version) for version in run.versions[exercise.id])

    def _replay(self, document: Document, patient: bool = False) -> Replay:
        """Run a file in a scratch folder, and return the result, which is cached.

        With `patient`, the run has the longer time limits.
        """
        if (key := (document.name, document.attempt, patient)) not in self._replays:
            folder = TemporaryDirectory(prefix="grasshop-", ignore_cleanup_errors=True)
            scratch = Path(self.enter_context(folder)).resolve()
            self.work.copy_to(scratch)
            process = ForkingProcess(scratch, self.sandbox)
            self.callback(process.kill)
            self._replays[key] = replay(document, self.exercises, process, patient)
        if not self._replays[key].finished and not patient:
            self.notes.append(not_graded(f"{document.name} kept crashing"))
        return self._replays[key]

    def _completed(self, program: Program, exercise: Exercise) -> Program:
        """Return a copy of `program` that accounts for every function of the exercise.

        A missing function is taken from any other version in the student's files. If there is none,
        the copy holds a `Failure` that says why the function is missing.
        """
        whole = Program(dict(program.pickles), dict(program.unusable))
        for function in set(exercise.functions) - program.pickles.keys() - program.unusable.keys():
            elsewhere = [
                version.program.pickles[function]
                for document in self._mentioning(exercise)
                for version in self._replay(document).versions[exercise.id]
                if function in version.program.pickles
            ]
            if elsewhere:
                whole.pickles[function] = elsewhere[0]
            else:
                whole.unusable[function] = self._why_missing(function, exercise)
        return whole

    def _why_missing(self, function: str, exercise: Exercise) -> Failure:
        """Return a `Failure` that tells the student why no answer for `function` was found."""
        runs = [self._replay(document) for document in self._mentioning(exercise)]
        for failed in (failed for run in runs for failed in run.failures):
            if failed.function == function:
                cause = "It has a syntax error." if failed.is_syntax_error else "Its `def` fails."
                return Failure(cause, failed.message, "error")
        texts = [c.source for d in self.work.documents for c in d.cells if not c.is_code]
        if any(re.search(rf"def\s+{function}\s*\(", text) for text in texts):
            self.notes.append(Note(f"{function} is in a Markdown cell or a comment, not in code"))
            cause = f"`{function}` is in a Markdown cell or a comment, so it never runs."
            return Failure(cause, "Make it a code cell.", "not started")
        if any(function in run.definitions for run in runs):
            return Failure("Not started.", f"`{function}` is still the stub.", "not started")
        detail = "Keep the function's name, or pass your own to `check`."
        return Failure(f"`{function}` was not found.", detail, "not started")

    def _note_other_definitions(
        self, exercise: Exercise, documents: list[Document], document: Document, version: Version
    ) -> None:
        """Add a note for each function that is defined more than once, saying which one counts.

        `documents` are the files that were considered. `version`, in `document`, was the best.
        """
        for function in exercise.functions:
            defining = [d.name for d in documents if self._replay(d).definitions[function]]
            if len(defining) > 1:
                names = " and ".join(reversed(defining))
                self.notes.append(Note(f"{names} each define {function}; {document.name} counts"))
            if (times := self._replay(document).definitions[function]) > 1:
                which = "the last one" if version.is_last else f"the one checked in {version.place}"
                self.notes.append(Note(f"{function} is defined {times} times; {which} counts"))
