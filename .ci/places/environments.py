"""Environments that exist already, or are as old as we allow, or are on other machines."""

import shutil
import subprocess
import sys
from pathlib import Path

from pages import first_page_says, lesson_works, widgets_work
from tools import ROOT, UV, WORK, environment, fresh, run, wheel

# From googlecolab/backend-info, August 2026.
COLAB = """anywidget==0.9.21 ipykernel==6.17.1 ipython==7.34.0 ipywidgets==7.7.1 widgetsnbextension==3.6.10
jupyter_client==7.4.9 jupyter_server==2.20.0 notebook==6.5.7 jupytext==1.19.5 matplotlib==3.10.0
networkx==3.6.1 numpy==2.1.3 psutil==5.9.5 requests==2.32.4 scipy==1.16.3 Sphinx==8.2.3
traitlets==5.7.1""".split()  # noqa: SIM905
ANACONDA = [
    "numpy==1.26.4",
    "numba==0.60.0",
    "scipy==1.13.1",
    "matplotlib==3.9.2",
    "jupyterlab==4.2.5",
]
RUN_LESSONS = """
import nbformat
from grasshop.site.pages import execute
from grasshop.locations import course_root
for path in sorted(course_root().glob("notebooks/*.ipynb")):
    execute(nbformat.read(path, 4))
"""
MACHINES = {
    "macOS on ARM": "aarch64-apple-darwin",
    "macOS on Intel": "x86_64-apple-darwin",
    "Windows": "x86_64-pc-windows-msvc",
    "Windows on ARM": "aarch64-pc-windows-msvc",
}


def _packages(python: Path) -> set[str]:
    return {*run(python, "-m", "pip", "list", "--format=freeze").split()}


def _install_into(name: str, packages: list[str]) -> tuple[Path, str]:
    """By plain pip, which must change nothing that is there."""
    python = environment(name, "pip", *packages)
    before = _packages(python)
    run(python, "-m", "pip", "install", "--no-compile", wheel())
    after = _packages(python)
    assert before <= after, f"it changed {before - after}"
    return python, f"pip changed none of {len(before)} packages"


def colab() -> str:
    python, installed = _install_into("colab", COLAB)
    run(python, "-c", RUN_LESSONS)
    widgets_work(python, "nbclassic")
    return f"{installed}; every lesson ran; a widget and check_setup work in the classic notebook"


def anaconda() -> str:
    python, installed = _install_into("anaconda", ANACONDA)
    run(python, "-c", "import numba, lesson_lib; print(numba.njit(lambda: 1)())")
    widgets_work(python, "lab")
    return f"{installed}; numba still works, and so does a lesson in JupyterLab 4.2"


def lowest() -> str:
    """Run the README's tests, and a sample of the slow ones, at the oldest versions we allow."""
    tools = [
        "pytest>=9",
        "pytest-xdist>=3.8",
        "hypothesis>=6.140",
        "playwright>=1.55",
        "hatchling>=1.27",
        "axe-playwright-python>=0.1.8",
    ]
    python = environment(
        "lowest", "--resolution=lowest-direct", "-r", ROOT / "pyproject.toml", *tools
    )
    run(*UV, "pip", "install", "--python", python, "--no-deps", "-e", ROOT)
    quick = run(python.with_name("pytest"), "-q", cwd=ROOT)
    slow = [
        "tests/course/test_claims.py",
        "tests/course/test_slides.py",
        "tests/site/test_site.py",
    ]
    slow += ["tests/exercises/test_exercises.py"]
    chosen = "not (each_slide and not 04) and not on_a_phone and not first_release and not (answers and not w3 and not w7)"
    in_browser = run(python.with_name("pytest"), "-q", "-m", "slow", *slow, "-k", chosen, cwd=ROOT)
    return "; ".join(output.strip().splitlines()[-1] for output in (quick, in_browser))


def kernel_only() -> str:
    """A JupyterLab without anywidget, and a kernel from another environment."""
    page, kernel = (
        environment("page", "jupyterlab==4.2.5", "ipywidgets"),
        environment("kernel", wheel()),
    )
    first_page_says(page, kernel, "This page has not drawn a widget")
    return "check_setup says that the page cannot draw widgets"


def old_python() -> str:
    versions = [shutil.which("python3.9"), *Path.home().glob(".pyenv/versions/3.9*/bin/python")]
    works = [
        v for v in versions if v and not subprocess.run([v, "-V"], capture_output=True).returncode
    ]
    python = environment(
        "old", "pip==21.2.4", python=str(works[0]) if works else "3.9"
    )  # as on macOS
    last = run(python, "-m", "pip", "install", wheel(), check=False).strip().splitlines()[-1]
    assert "requires a different Python" in last, last
    return last


def wheels() -> str:
    for machine in MACHINES.values():
        target = [
            "--python-platform",
            machine,
            "--python-version=3.13",
            "--target",
            fresh("target"),
        ]
        run(*UV, "pip", "install", "--dry-run", "--only-binary=:all:", *target, wheel())
    return f"wheels alone resolve for {', '.join(MACHINES)}"


def uvx() -> str:
    command = [*UV, "tool", "run", "--python", sys.executable, "--from", wheel(), "grasshop"]
    run(*command, "copy", fresh("by-uvx"))
    assert (WORK / "by-uvx/notebooks/00_start.ipynb").exists()
    lesson_works([*map(str, command)])
    return "`uvx --from … grasshop lab` opens a lesson that works"
