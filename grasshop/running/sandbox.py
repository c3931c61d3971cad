"""Sandboxes, which keep a student's code away from the files and the network of the grader."""

import os
import sys
from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

import numpy

from grasshop.locations import PACKAGES
from grasshop.running.child_process import ChildProcess, Sandbox

SYSTEM = ["/usr", "/bin", "/lib", "/lib64", "/etc/ld.so.cache", "/etc/alternatives"]
NOBODY = 65534
UNPROTECTED = (
    "bubblewrap is missing or cannot run here, so students' code is not confined: it could read or "
    "change your files, other submissions and the grades, and use the network. The limits on time "
    "and memory still hold."
)


@dataclass(frozen=True)
class Bubblewrap:
    """A sandbox with no network. It shows only the system's files, Python and a scratch folder."""

    hidden: Sequence[Path]  # these stay hidden even if they are inside a folder that is shown

    def __call__(self, scratch: Path) -> list[str]:
        packages = [Path(numpy.__file__).parent.parent, *PACKAGES.values()]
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
    """Run as the user `nobody`. This is for root in a container, where bubblewrap cannot run."""
    for path in [scratch, *scratch.rglob("*")] if scratch.stat().st_uid != NOBODY else []:
        os.lchown(path, NOBODY, -1)
    return ["setpriv", f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"]


def first_working(*sandboxes: Sandbox) -> Sandbox | None:
    """Return the first of these sandboxes in which a child process starts, or None."""
    for sandbox in sandboxes if sys.platform == "linux" else ():
        with suppress(OSError), closing(ChildProcess(sandbox=sandbox)) as child:
            child.start()
            return sandbox
    return None
