"""Move a finished site into the user's folder, touching only the files of an earlier site."""

import shutil
from pathlib import Path

MANIFEST = ".grasshop-site"  # this file lists the files that belong to the site


def check_destination(folder: Path) -> None:
    """Raise an error unless `folder` is new, is empty, or holds an earlier site."""
    if folder.exists() and not folder.is_dir():
        raise NotADirectoryError(f"{folder} is a file; the site needs a folder")
    if not (folder / MANIFEST).exists() and any(folder.glob("[!.]*")):
        raise FileExistsError(f"{folder} holds other files: choose a new or empty folder")


def publish(built: Path, folder: Path) -> None:
    """Copy the site from `built` to `folder`, and delete the pages that it no longer has.

    So solutions that were published once do not stay. Files that the user added are kept.
    """
    manifest, new = folder / MANIFEST, _files(built)
    present = _files(folder)
    old = present & set(manifest.read_text("utf-8").splitlines() if manifest.exists() else [])
    if clashes := sorted(new & present - old - {".nojekyll"}):
        raise FileExistsError(f"{folder / clashes[0]} is not from an earlier site: move it")
    folder.mkdir(parents=True, exist_ok=True)
    manifest.write_text("\n".join(sorted(old | new)), "utf-8")  # in case the copy is interrupted
    for name in old - new:
        (folder / name).unlink()
        if not any((folder / name).parent.iterdir()):
            (folder / name).parent.rmdir()
    shutil.copytree(built, folder, dirs_exist_ok=True)
    manifest.write_text("\n".join(sorted(new)), "utf-8")


def _files(folder: Path) -> set[str]:
    found = (path for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST)
    return {path.relative_to(folder).as_posix() for path in found}
