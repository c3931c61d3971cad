"""Write the files that make the site live: Python for the browser, the editor, and our own code."""

import json
import re
import shutil
import tarfile
import zipfile
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any

from grasshop.locations import PACKAGES
from grasshop.site.downloads import PINS, fetch

HERE = Path(__file__).parent
# A plain web server may not know that .mjs is JavaScript, and a browser then refuses to run it.
PYODIDE_FILES = {
    "pyodide.mjs": "pyodide.js",
    "pyodide.asm.mjs": "pyodide.asm.js",
    "pyodide.asm.wasm": "pyodide.asm.wasm",
    "pyodide-lock.json": "pyodide-lock.json",
    "python_stdlib.zip": "python_stdlib.zip",
}
AT_START = ("cloudpickle", "numpy", "traitlets")  # other wheels are fetched when they are imported
NOT_FOR_THE_BROWSER = {"__pycache__", "_course", "classroom", "cli", "jupyter", "licences", "live"}
IMPORT_OF_A_PACKAGE = re.compile(r"""(?m)^((?:import|export) .* from )['"]([@\w][^'"]*)['"]""")


def write_runtime(static: Path) -> dict[str, Any]:
    """Write the files below `static`. Return the settings that tell a page where they are.

    Each folder's name holds a hash of its contents, so a browser never mixes old and new files.
    Raises Unavailable, before anything is written, if a download cannot be had.
    """
    from_npm, from_pip = fetch("npm"), fetch("pip")
    ours = {file.name: file.read_bytes() for file in sorted((HERE / "live").iterdir())}
    ours["course.zip"] = _our_python()
    theirs = _npm_files(from_npm) | _wheels(from_pip)
    folders = {
        "ours": f"live-{_hash(*ours.values())}",
        "theirs": f"lib-{_hash(repr(PINS).encode())}",
    }
    for folder, files in zip(folders.values(), (ours, theirs), strict=True):
        for name, content in files.items():
            (static / folder / name).parent.mkdir(parents=True, exist_ok=True)
            (static / folder / name).write_bytes(content)
    shutil.copytree(HERE / "licences", static / folders["theirs"] / "licences", dirs_exist_ok=True)
    first = ["pyodide.asm.wasm", "python_stdlib.zip", *(f"{name}.zip" for name in AT_START)]
    sizes = {f"{folders['theirs']}/{name}": len(theirs[name]) for name in first}
    sizes[f"{folders['ours']}/course.zip"] = len(ours["course.zip"])
    later = [name for package in from_pip if (name := package.partition("=")[0]) not in AT_START]
    return folders | {"sizes": sizes, "later": later}


def _hash(*contents: bytes) -> str:
    return sha256(b"".join(contents)).hexdigest()[:12]


def _our_python() -> bytes:
    """Return a zip of both our packages. It has none of the worked solutions of the exercises."""
    with zipfile.ZipFile(packed := BytesIO(), "w") as archive:
        for package, folder in PACKAGES.items():
            for file in sorted(folder.rglob("*.*")):
                inside = file.relative_to(folder)
                if file.is_file() and NOT_FOR_THE_BROWSER.isdisjoint(inside.parts):
                    member = zipfile.ZipInfo(f"{package}/{inside.as_posix()}")  # with a fixed date
                    archive.writestr(member, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _npm_files(tarballs: dict[str, Path]) -> dict[str, bytes]:
    """Return Pyodide's files, and one script and one licence for each package of the editor."""
    files: dict[str, bytes] = {}
    for package, tarball in tarballs.items():
        name = _flat(package.rpartition("@")[0])
        with tarfile.open(tarball) as archive:
            if name == "pyodide":
                files |= {new: _member(archive, old) for old, new in PYODIDE_FILES.items()}
                continue
            about = json.loads(_member(archive, "package.json"))
            script = _member(
                archive, about.get("module", about["main"]).removeprefix("./")
            ).decode()
            # There is no bundler, so each import of a package must name that package's file.
            script = IMPORT_OF_A_PACKAGE.sub(lambda m: f'{m[1]}"./{_flat(m[2])}.js"', script)
            files[f"editor/{name}.js"] = script.encode()
            files[f"licences/{name}.txt"] = _member(archive, "LICENSE")
    return files


def _wheels(wheels: dict[str, Path]) -> dict[str, bytes]:
    """Return each wheel under a short name, and the licence files that it holds."""
    files = {}
    for package, wheel in wheels.items():
        name = package.partition("=")[0]
        files[f"{name}.zip"] = wheel.read_bytes()
        with zipfile.ZipFile(wheel) as archive:
            found = [n for n in archive.namelist() if re.search(r"dist-info/.*LICEN[CS]E", n)]
            files[f"licences/{name}.txt"] = b"\n\n".join(map(archive.read, found))
    return files


def _flat(package: str) -> str:
    return package.removeprefix("@").replace("/", "-")


def _member(archive: tarfile.TarFile, name: str) -> bytes:
    file = archive.extractfile(f"package/{name}")
    assert file, name
    return file.read()
