"""List the files inside folders and zips.

A file from a zip is unpacked under a random name, so the names in a zip never become paths on disk.
"""

import hashlib
import os
import re
import shutil
import zipfile
import zlib
from collections.abc import Container, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from tempfile import NamedTemporaryFile

MOST_FILES = 20_000
MOST_BYTES = 2 * 2**30
LOCKED = "is damaged or locked inside its zip"
JUNK = {"__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini"}


@dataclass(frozen=True)
class Entry:
    """One submitted file, or a record of why it cannot be read."""

    parts: tuple[str, ...]  # its path inside the folder or zip
    file: Path | None  # where its contents are on disk, or None if we do not have them
    problem: str = ""  # why it cannot be read, if that is known already
    own: tuple[str, ...] = ()  # its path as the student had it, without a system's additions
    attempt: int = 0  # higher for a later attempt, and 0 if that is not known

    @property
    def own_path(self) -> PurePosixPath:
        """The file's path as the student had it, or else its path in the folder or zip."""
        return PurePosixPath(*(self.own or self.parts))

    def digest(self) -> str:
        """Return a hash of the file's contents, or "" if it cannot be read."""
        if self.file:
            with suppress(OSError), self.file.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()[:32]
        return ""


def is_junk(name: str) -> bool:
    """Return whether a file or folder is hidden, or is one that a program leaves behind."""
    return name in JUNK or name.startswith((".", "~$"))


class Unpacker:
    """Lists folders, and unpacks zips into the directory `store`.

    The limits MOST_FILES and MOST_BYTES apply to the total of all the zips that it unpacks.
    """

    def __init__(self, store: Path) -> None:
        self.store, self.files, self.bytes = store, 0, 0

    def folder(
        self, root: Path, skip: Container[Path], inside: tuple[str, ...] = ()
    ) -> Iterator[Entry]:
        """Yield an entry for each file below `root`, except for junk and the paths in `skip`.

        A link, an unreadable folder or an empty subfolder gives an entry with a problem. `inside`
        is the path that leads to `root`, and is used by the recursion.
        """
        try:
            paths = sorted(root.iterdir())
        except OSError as error:
            yield Entry(inside or (root.name,), None, f"cannot be opened: {error.strerror}")
            return
        paths = [path for path in paths if not is_junk(path.name)]
        if inside and not paths:
            yield Entry((*inside, ""), None, "is an empty folder")
        for path in paths:
            parts = (*inside, os.fsencode(path.name).decode(errors="replace"))
            if path.is_symlink() or not (path.is_dir() or path.is_file()):
                yield Entry(parts, None, "is a link or a device, and was not followed")
            elif path.resolve() not in skip:
                yield from self.folder(path, skip, parts) if path.is_dir() else [Entry(parts, path)]

    def zip(self, path: Path) -> list[Entry]:
        """Unpack a zip, and return an entry for each file in it that is not junk.

        Raise ValueError if the zip is unreadable, goes past a limit, or has a path that leaves its
        folder.
        """
        try:
            with zipfile.ZipFile(path) as archive:
                members = [(_parts(member), member) for member in archive.infolist()]
                files = self.files + len(members)
                size = self.bytes + sum(member.file_size for _, member in members)
                if files > MOST_FILES or size > MOST_BYTES:
                    raise ValueError(
                        f"that makes {files:,} files and {size / 2**20:,.0f} MB; the limits "
                        f"are {MOST_FILES:,} files and {MOST_BYTES // 2**20:,} MB"
                    )
                self.files, self.bytes = files, size
                folders = {parts[:depth] for parts, _ in members for depth in range(len(parts))}
                return [
                    self._extract(archive, member, parts)
                    for parts, member in members
                    if not any(map(is_junk, parts)) and parts not in folders
                ]
        except (zipfile.BadZipFile, NotImplementedError) as error:
            raise ValueError(f"it is not a readable zip ({error})") from None

    def inner_zip(self, entry: Entry) -> list[Entry]:
        """Return the files in one student's zip, or just `[entry]` if the entry is not a zip.

        A zip that cannot be unpacked whole is itself returned, with a problem. So a person can
        still open it, and other students are unaffected.
        """
        if not entry.file or not entry.parts[-1].lower().endswith(".zip"):
            return [entry]
        try:
            inner = [
                Entry(
                    entry.parts + e.parts,
                    e.file,
                    e.problem,
                    entry.own[:-1] + e.parts,
                    entry.attempt,
                )
                for e in self.zip(entry.file)
            ]
            if any(e.problem == LOCKED for e in inner):
                inner.append(replace(entry, problem="could not be unpacked whole"))
            return inner or [replace(entry, file=None, problem="is an empty zip")]
        except (ValueError, OSError) as error:
            return [replace(entry, problem=f"was refused: {error}")]

    def _extract(
        self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, parts: tuple[str, ...]
    ) -> Entry:
        """Unpack one member of a zip under a random name, and return its entry."""
        if member.is_dir():
            return Entry((*parts, ""), None, "is an empty folder")
        try:  # zipfile reads no more than the declared size, so MOST_BYTES cannot be passed
            with (
                archive.open(member) as packed,
                NamedTemporaryFile(dir=self.store, delete=False) as file,
            ):
                shutil.copyfileobj(packed, file)
            return Entry(parts, Path(file.name))
        except (zipfile.BadZipFile, RuntimeError, zlib.error, EOFError):
            return Entry(parts, None, LOCKED)


def _parts(member: zipfile.ZipInfo) -> tuple[str, ...]:
    """Split a zip member's path into names. Raise ValueError if it is absolute or has ".."."""
    name = member.filename
    if not member.flag_bits & 0x800:  # macOS writes UTF-8 names without setting this flag
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    parts = tuple(part for part in re.split(r"[/\\]", name) if part not in ("", "."))
    if ".." in parts or re.match(r"[/\\]|[A-Za-z]:[/\\]", name):
        raise ValueError(f"the path {name!r} leaves its folder")
    return parts
