"""The child process that runs a student's notebook, one top-level statement at a time.

If a statement fails or takes too long, the rest of the notebook still runs.
"""

import __future__

import ast
import inspect
import linecache
import os
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType
from typing import Any

from grasshop.classroom.replay.answer_versions import Watch
from grasshop.classroom.replay.statements import Broken, defined_by, is_stub, statements_of
from grasshop.judge.feedback import Report
from grasshop.practice import checking
from grasshop.running import randomness
from grasshop.running.child_setup import Channel, TimeIsUp, alarm
from grasshop.running.shell import confined_shell, notebook_variables
from lesson_lib.validation.textfiles import decode_python

FLAGS = __future__.annotations.compiler_flag | ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
HURRIED_SECONDS = 0.1  # for each statement, once the notebook has used all of its time
FILE_CHANGING_EVENTS = {"os.chmod", "os.mkdir", "os.remove", "os.rename", "os.rmdir", "os.truncate"}


@dataclass(frozen=True)
class Job:
    """A request to run one notebook. The limits are in seconds of processor time."""

    cells: list[tuple[str, str]]  # each one's place, such as "cell 4 of hw.ipynb", and its source
    folder: str  # the notebook's own folder, relative to the scratch folder
    functions: dict[str, list[str]]  # the names of each exercise's functions, by exercise id
    statement_seconds: float
    notebook_seconds: float
    skipped: set[int]  # the numbers of the statements that crashed or hung in an earlier run


@dataclass(frozen=True)
class Problem:
    """What went wrong in one statement."""

    message: str
    is_syntax_error: bool = False


class Kernel(MetaPathFinder):
    """Runs a notebook, and sends its answers and errors to the parent process through `channel`.

    It is also an import hook, so that the student's own modules are run in the same way.
    """

    def __init__(self, job: Job, channel: Channel) -> None:
        self.job, self.channel, self.scratch = job, channel, Path.cwd()
        self.names = notebook_variables()
        self.inputs, self.outputs = self.names["In"], self.names["Out"]
        self.stubs: list[Any] = []
        self.watches = {e: Watch(f, self.names, self.stubs) for e, f in job.functions.items()}
        self.answers = {name for functions in job.functions.values() for name in functions}
        self.count, self.place, self.stopped_a_statement = 0, "", False

    def run(self) -> None:
        """Run all the cells, and then send every version of every answer to the parent."""
        for place, source in self.job.cells:
            self.place = place
            PathFinder.invalidate_caches()  # the last cell may have written a module
            self.inputs.append(source)
            self._run_source(source, self.place, self.names)
        for exercise, watch in self.watches.items():
            watch.look(self.place)
            for version in watch.versions():
                self.channel.send(exercise=exercise, version=version)
            if self.stopped_a_statement and watch.needs_data:
                self.channel.send(needs_more_time=exercise)

    def check(self, exercise: str, *functions: Any, seed: Any = None) -> Report:
        """Stand in for `check`: record the answer to judge later, and return a blank report."""
        if exercise in self.watches:
            self.channel.send(checked=exercise)
            self.watches[exercise].check(
                checking.answer_to(self.job.functions[exercise], functions), self.place
            )
        return Report(exercise, 0)

    def find_spec(self, fullname: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        """Find a module for `import`. If it is the student's own file, have `run_module` run it."""
        spec = PathFinder.find_spec(fullname, path)
        file = Path(spec.origin or "") if spec else Path()
        if spec and file.suffix == ".py" and file.is_relative_to(self.scratch):
            spec.loader = OwnLoader()
        return spec

    def run_module(self, module: ModuleType) -> None:
        """Run one of the student's own modules, one statement at a time."""
        file = Path(module.__file__ or "")
        self._run_source(decode_python(file.read_bytes()), file.name, vars(module))
        del module.__loader__

    def _run_source(self, source: str, place: str, names: dict[str, Any]) -> None:
        """Run a cell or a module in the namespace `names`, one statement at a time.

        Each statement's number is sent to the parent first, so that it can be skipped if it crashes
        the process. Errors and definitions of answers are sent too. `place` names the source.
        """
        linecache.cache[place] = (len(source), None, source.splitlines(True), place)
        for node in statements_of(source):
            self.count += 1
            self.channel.send(at=self.count)
            name = defined_by(node)
            if name in self.answers and is_stub(node) and name in names:
                continue  # a stub never replaces an answer
            problem = self._run_statement(node, place, names)
            if problem:
                message = f"Line {node.lineno} of {place}: {problem.message}"[:300]
                self.channel.send(failed=message, name=name, syntax=problem.is_syntax_error)
            if name in self.answers and names is self.names and not problem:
                self.channel.send(defined=name, stub=is_stub(node))
                if is_stub(node):
                    self.stubs.append(names[name])
            mentioned = {n.id for n in ast.walk(node) if isinstance(n, ast.Name)}
            for watch in self.watches.values():
                watch.after("" if problem else name, mentioned, self.place)
                if problem and (mentioned & set(watch.functions)) - names.keys():
                    watch.needs_data = True  # the failed statement may have been making the answer

    def _run_statement(self, node: ast.stmt, place: str, names: dict[str, Any]) -> Problem | None:
        """Run one statement within its time limit. Return what went wrong, or None."""
        if isinstance(node, Broken):
            line = linecache.getline(place, node.lineno).strip()
            return Problem(f"SyntaxError: {node.problem}: `{line}`", is_syntax_error=True)
        if self.count in self.job.skipped:
            self.stopped_a_statement = True
            return Problem("it was left out, because it crashed or could not be stopped")
        if "IPython" in sys.modules:  # code that has imported it expects a running shell
            confined_shell()
        in_time = time.process_time() < self.job.notebook_seconds
        try:
            alarm(self.job.statement_seconds if in_time else HURRIED_SECONDS)
            self._execute(node, place, names)
            alarm(0)
        except BaseException as error:
            alarm(0)
            if isinstance(error, TimeIsUp):
                self.stopped_a_statement = True
                return Problem("it was stopped, because it took too long")
            return Problem(f"{type(error).__name__}: {error}", isinstance(error, SyntaxError))
        return None

    def _execute(self, node: ast.stmt, place: str, names: dict[str, Any]) -> None:
        """Run one statement as IPython would, allowing `await` and storing its value in `_`."""
        if isinstance(node, ast.Expr):
            code = compile(ast.Expression(node.value), place, "eval", FLAGS)
        else:
            code = compile(ast.Module([node], []), place, "exec", FLAGS)
        value = eval(code, names)
        if code.co_flags & inspect.CO_COROUTINE:
            value = confined_shell().loop_runner(value)
        if value is not None:
            cell = len(self.inputs) - 1
            self.outputs[cell] = self.names[f"_{cell}"] = value
            self.names.update(_=value, __=self.names.get("_"), ___=self.names.get("__"))


class OwnLoader(Loader):
    """Loads a student's own module by handing it to the running `Kernel`."""

    def exec_module(self, module: ModuleType) -> None:
        next(f for f in sys.meta_path if isinstance(f, Kernel)).run_module(module)


def _stay_inside(scratch: Path) -> None:
    """Make this process refuse to use the network, or to change files outside `scratch`.

    All of a notebook's cells are run, and there may be no sandbox. This stops their accidents, but
    not a determined attacker.
    """

    def audit(event: str, arguments: tuple[Any, ...]) -> None:
        if event in ("socket.connect", "socket.getaddrinfo", "socket.sendto"):
            raise PermissionError("a notebook is graded without the network")
        writes = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
        if writes or event in FILE_CHANGING_EVENTS or event == "shutil.rmtree":
            for path in arguments[: 2 if event == "os.rename" else 1]:
                named = not isinstance(path, int) and path != os.devnull
                if named and not Path(os.fsdecode(path)).resolve().is_relative_to(scratch):
                    raise PermissionError("a notebook may change files only in its own folder")

    sys.addaudithook(audit)


def _no_wait(_seconds: float) -> None:
    """Do nothing. This replaces `time.sleep`, so that a notebook's pauses take no time."""
    pass


def main() -> None:
    """Receive one `Job` from the parent process, run its notebook, and wait to be stopped."""
    channel = Channel()
    kernel = Kernel(channel.receive(), channel)
    _stay_inside(kernel.scratch.resolve())
    with suppress(OSError, ValueError):
        os.chdir(kernel.job.folder)
    sys.path.append(str(Path.cwd()))
    sys.meta_path.insert(sys.meta_path.index(PathFinder), kernel)
    sys.setrecursionlimit(3000)
    vars(time)["sleep"] = _no_wait
    # Every public import path of these two names looks them up in this module.
    vars(checking).update(check=kernel.check, progress=lambda *_: None)
    kernel.names["check"] = kernel.check  # even if the cell of imports has been deleted
    randomness.seed_all(0)
    kernel.run()
    channel.finish()
    channel.receive()
