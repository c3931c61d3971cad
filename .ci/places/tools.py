"""What the trials share: a folder, a wheel, environments and commands."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from tempfile import gettempdir
from typing import Any

import psutil

ROOT = Path(__file__).resolve().parents[2]
WORK = Path(gettempdir(), "grasshop-platforms")
UV = [sys.executable, "-m", "uv", "--system-certs"]


def run(*command: object, check: bool = True, **options: Any) -> str:
    """All that it printed, which is also kept in the log."""
    done = subprocess.run(
        [*map(str, command)],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        **{"cwd": WORK, "timeout": 1500} | options,
    )
    with (WORK / "log.txt").open("a", encoding="utf-8") as log:
        log.write(f"$ {' '.join(map(str, command))[:300]}\n{done.stdout}\n")
    assert not (check and done.returncode), done.stdout[-1500:]
    return done.stdout


def fresh(name: str) -> Path:
    shutil.rmtree(WORK / name, ignore_errors=True)
    (WORK / name).mkdir(parents=True)
    return WORK / name


@cache
def wheel() -> Path:
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", fresh("dist"), cwd=ROOT)
    return next(WORK.glob("dist/*.whl"))


def environment(name: str, *packages: object, python: str = sys.executable) -> Path:
    """A new one, and its Python."""
    run(*UV, "venv", "--python", python, fresh(name))
    run(*UV, "pip", "install", "--python", WORK / name / "bin/python", *packages)
    return WORK / name / "bin/python"


@contextmanager
def serving(port: int, *command: object, **variables: str) -> Iterator[None]:
    """A server on loopback, and whatever it starts, for as long as the block lasts."""
    with (WORK / "log.txt").open("a") as log:
        words, env = [*map(str, command)], os.environ | variables
        server = psutil.Popen(words, cwd=WORK, env=env, stdout=log, stderr=log)
    try:
        for _ in range(600):
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            assert server.poll() is None, f"{command[0]} stopped"
            time.sleep(0.2)
        yield
    finally:
        for process in [*server.children(recursive=True), server]:
            with suppress(psutil.Error):
                process.kill()
