"""The files inside folders and zips. A zip's own names never become paths on disk."""

import os
import re
import shutil
import zipfile
import zlib
from collections.abc import Container, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from tempfile import NamedTemporaryFile

MOST_FILES = 20_000
MOST_BYTES = 2 * 2**30
JUNK = {"__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini"}


@dataclass(frozen=True)
class Entry:
    parts: tuple[str, ...]  # its path inside the folder or zip
    file: Path | None
    problem: str = ""  # why there is no file

    @property
    def own_path(self) -> PurePosixPath:
        added = r".*_assignsubmission_file_?|.*_attempt_[\d-]+_|[^A-Z]+?(_LATE)?_\d+_\d{3,}_"
        return PurePosixPath(*(re.sub(f"^({added})", "", part) for part in self.parts))


def is_junk(name: str) -> bool:
    return name in JUNK or name.startswith((".", "~$"))


class Unpacker:
    """Unpacks into `store`, and holds all the zips of one run to the limits together."""

    def __init__(self, store: Path) -> None:
        self.store, self.files, self.bytes = store, 0, 0

    def folder(
        self, root: Path, skip: Container[Path], inside: tuple[str, ...] = ()
    ) -> Iterator[Entry]:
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
        """Raises ValueError for a zip that is refused as a whole."""
        try:
            with zipfile.ZipFile(path) as archive:
                members = [(_parts(member), member) for member in archive.infolist()]
                files, size = (
                    self.files + len(members),
                    self.bytes + sum(m.file_size for _, m in members),
                )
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

    def _extract(
        self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, parts: tuple[str, ...]
    ) -> Entry:
        if member.is_dir():
            return Entry((*parts, ""), None, "is an empty folder")
        try:  # zipfile stops at the declared size, so the limit above holds
            with (
                archive.open(member) as packed,
                NamedTemporaryFile(dir=self.store, delete=False) as file,
            ):
                shutil.copyfileobj(packed, file)
            return Entry(parts, Path(file.name))
        except (zipfile.BadZipFile, RuntimeError, zlib.error, EOFError):
            return Entry(parts, None, "is damaged or locked inside its zip")


def _parts(member: zipfile.ZipInfo) -> tuple[str, ...]:
    name = member.filename
    if not member.flag_bits & 0x800:  # macOS writes UTF-8 names without saying so
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    parts = tuple(part for part in re.split(r"[/\\]", name) if part not in ("", "."))
    if ".." in parts or re.match(r"[/\\]|[A-Za-z]:[/\\]", name):
        raise ValueError(f"the path {name!r} leaves its folder")
    return parts
