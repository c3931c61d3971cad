"""Write files so that a failure never leaves part of one, and a new file never replaces another."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def replace_file(path: Path, content: str | bytes) -> None:
    """Write `content` to `path` in one step, so that a failure never leaves a partial file."""
    with _draft_beside(path) as draft:
        draft.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)
        with unless_held(path):
            draft.replace(path)


def create_file(path: Path, content: bytes) -> None:
    """Write a new file in one step. Raise FileExistsError if `path` exists."""
    with new_file(path) as draft:
        draft.write_bytes(content)


@contextmanager
def new_file(path: Path) -> Iterator[Path]:
    """Give a temporary path to write to. The file gets the name `path` when the block has ended.

    Raises FileExistsError if `path` exists, even if another process has only just created it.
    """
    with _draft_beside(path) as draft:
        yield draft
        try:
            path.hardlink_to(draft)  # unlike a rename, this fails if the name is taken
        except OSError:
            # Some file systems have no hard links. Reserve the name, and then fill the file.
            path.touch(exist_ok=False)
            draft.replace(path)


@contextmanager
def _draft_beside(path: Path) -> Iterator[Path]:
    """Give a temporary path in the folder of `path`, and remove that file afterwards."""
    draft = path.with_name(f".{os.getpid()}.part")
    try:
        yield draft
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def unless_held(path: Path) -> Iterator[None]:
    """Give any PermissionError in the `with` block a message that advises closing `path`.

    On Windows, a file cannot be replaced while a program such as Excel has it open.
    """
    try:
        yield
    except PermissionError:
        raise PermissionError(
            f"{path} cannot be replaced. If it is open in Excel or another program, close it, and "
            "run the same command again. Nothing is lost"
        ) from None
