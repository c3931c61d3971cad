"""The process from which `ForkingProcess` forks its children."""

import os
from importlib import import_module

from grasshop.running import worker  # noqa: F401  (this is the slow import that children share)
from grasshop.running.child_setup import DISMISSED, end_with_parent


def main() -> None:
    """Fork a child for each module name that the parent sends, and run that module's `main` in it.

    An empty line tells the parent that this process is ready. If a child crashes, this process ends
    too, which is how the parent learns of it.
    """
    end_with_parent()
    while os.write(1, b"\n") and (module := os.read(0, 200).decode()):
        if not (child := os.fork()):
            import_module(module).main()
        code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if code != DISMISSED:
            os._exit(128 - code if code < 0 else code)  # as a shell reports a signal
