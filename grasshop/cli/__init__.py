"""The `grasshop` command. Each subcommand's module is imported only when it is used."""

import errno
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from grasshop.cli import lab
from grasshop.cli.options import parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one subcommand. A user's mistake ends in a sentence and exit status 2."""
    words = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a name may not fit the locale
    try:
        # Most of lab's words are Jupyter's, so argparse must not read them.
        if words[:1] == ["lab"] and not {"-h", "--help"} & set(words):
            return lab.run(words[1:])
        options = parser().parse_args(words or ["--help"])
        status = int(import_module(f"grasshop.cli.{options.module}").run(options))
        sys.stdout.flush()
        return status
    except (OSError, ValueError) as error:
        if _is_closed_pipe(error):  # its reader, such as head, has seen enough
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        print(f"grasshop: {error}", file=sys.stderr)
        return 2


def _is_closed_pipe(error: Exception) -> bool:
    on_windows = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and on_windows)
