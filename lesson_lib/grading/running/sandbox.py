"""What stands between an answer and the rest of the machine."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy

import lesson_lib
from lesson_lib.grading.running import worker
from lesson_lib.grading.running.child import Child, Sandbox

SYSTEM = ["/usr", "/bin", "/lib", "/lib64", "/etc/ld.so.cache", "/etc/alternatives"]
NOBODY = 65534
UNPROTECTED = (
    "bubblewrap is missing or cannot run here, so students' code is not confined: it could read or "
    "change your files, other submissions and the grades, and use the network. The limits on time "
    "and memory still hold."
)


@dataclass(frozen=True)
class Bubblewrap:
    """No network, and no files but the system's, Python's and a scratch folder."""

    hidden: Sequence[Path]  # kept out of sight even if they lie inside those

    def __call__(self, scratch: Path) -> list[str]:
        packages = [Path(numpy.__file__).parent.parent, Path(lesson_lib.__file__).parent]
        shown = [*map(Path, [*SYSTEM, sys.base_prefix, sys.prefix]), *packages]
        command = ["bwrap", "--unshare-all", "--die-with-parent", "--new-session"]
        command += ["--cap-drop", "ALL", "--dev", "/dev", "--proc", "/proc"]
        for path in shown:
            command += ["--ro-bind-try", str(path), str(path)]
        for path in (path.resolve() for path in self.hidden):
            if any(path.parent.is_relative_to(visible.resolve()) for visible in shown):
                command += ["--tmpfs"] if path.is_dir() else ["--ro-bind", os.devnull]
                command += [str(path)]
        return [*command, "--bind", str(scratch), str(scratch), "--remount-ro", "/"]


def as_nobody(scratch: Path) -> list[str]:
    """For root in a container, where bubblewrap cannot run: at least give up being root."""
    for path in [scratch, *scratch.rglob("*")] if scratch.stat().st_uid != NOBODY else []:
        os.lchown(path, NOBODY, -1)
    return ["setpriv", f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"]


def first_working(*sandboxes: Sandbox) -> Sandbox | None:
    for sandbox in sandboxes if sys.platform == "linux" else ():
        with suppress(OSError), TemporaryDirectory() as scratch:
            child = Child(worker.__name__, Path(scratch), sandbox, most_bytes=100)
            child.start()
            child.close()
            return sandbox
    return None
