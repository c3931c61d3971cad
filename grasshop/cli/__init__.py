"""The `grasshop` command. A subcommand's slow imports happen only when it is used."""

import errno
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from grasshop.cli import lab
from grasshop.cli.options import parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run the `grasshop` command with the arguments `argv`, and return its exit status.

    The default arguments are those of this process. A ValueError or an OSError is taken to be the
    user's mistake: its message is printed without a traceback, and the status is 2.
    """
    words = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # the encoding may lack a name's letters
    try:
        # Most arguments of `lab` are meant for Jupyter, so argparse must not read them.
        if words[:1] == ["lab"] and not {"-h", "--help"} & set(words):
            return lab.run(words[1:])
        options = parser().parse_args(words or ["--help"])
        status = int(import_module(f"grasshop.cli.{options.module}").run(options))
        sys.stdout.flush()
        return status
    except (OSError, ValueError) as error:
        if _is_closed_pipe(error):  # the reader, such as `head`, has stopped, which is no error
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        print(f"grasshop: {error}", file=sys.stderr)
        return 2


def _is_closed_pipe(error: Exception) -> bool:
    """Return whether an error means that the program which reads our output has closed it."""
    on_windows = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and on_windows)
