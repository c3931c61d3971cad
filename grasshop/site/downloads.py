"""Fetch the files that downloads.toml lists, with the user's own npm and pip, and keep them."""

import os
import shutil
import subprocess
import sys
import tomllib
from hashlib import sha256
from importlib.machinery import PathFinder
from pathlib import Path
from tempfile import TemporaryDirectory

PINS: dict[str, dict[str, str]] = tomllib.loads(
    Path(__file__).with_suffix(".toml").read_text("utf-8")
)
FOR_THE_BROWSER = ["--platform", "pyemscripten_2026_0_wasm32", "--python-version", "3.14"]


class Unavailable(OSError):
    """A file that the live site needs could not be fetched. The message says why."""


def cache_folder() -> Path:
    """Return the folder that keeps the downloads. Each file in it is named by its hash."""
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or Path.home() / ".cache", "grasshop")


def fetch(tool: str) -> dict[str, Path]:
    """Return the file of each package that `tool` supplies, by its name and version.

    `tool` is "npm" or "pip". Only the files that the cache lacks are downloaded. Raises
    Unavailable if one cannot be fetched, or does not have its pinned hash.
    """
    files = {package: cache_folder() / digest for package, digest in PINS[tool].items()}
    if missing := [package for package, file in files.items() if not _is_intact(file)]:
        command = _command(tool)
        try:
            cache_folder().mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise Unavailable(f"the cache {cache_folder()} cannot be made: {error}") from None
        with TemporaryDirectory(dir=cache_folder()) as scratch:
            _run([*command, scratch, *missing], tool)
            arrived = {_digest(file): file for file in Path(scratch).iterdir()}
            for package in missing:
                if files[package].name not in arrived:
                    raise Unavailable(f"{tool} gave a file for {package} with the wrong hash")
                arrived[files[package].name].replace(files[package])
    return files


def _command(tool: str) -> list[str]:
    """Return the start of the command that downloads packages. The folder must come next."""
    # importlib.util.find_spec("pip") would run a hook of setuptools that breaks later imports.
    if tool == "pip" and PathFinder.find_spec("pip"):
        program = [sys.executable, "-m", "pip"]
    elif found := shutil.which(tool) or (tool == "pip" and shutil.which("pip3")):
        program = [found]  # an environment made by uv has no pip of its own
    else:
        raise Unavailable(f"{tool} is not installed")
    if tool == "npm":
        return [*program, "pack", "--ignore-scripts", "--loglevel=error", "--pack-destination"]
    return [*program, "download", "-q", "--no-deps", "--only-binary=:all:", *FOR_THE_BROWSER, "-d"]


def _run(command: list[str], tool: str) -> None:
    done = subprocess.run(
        command, capture_output=True, stdin=subprocess.DEVNULL, text=True, errors="replace"
    )
    if done.returncode:
        raise Unavailable(f"{tool} failed: {done.stderr.strip()[:400]}")


def _digest(file: Path) -> str:
    return sha256(file.read_bytes()).hexdigest()


def _is_intact(file: Path) -> bool:
    return file.is_file() and _digest(file) == file.name
