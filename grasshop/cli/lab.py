"""`grasshop lab`: copy the course to a folder, and open JupyterLab on its first page."""

from collections.abc import Container, Iterator
from pathlib import Path

from grasshop.cli.copy import deliver
from grasshop.course.student_copy import DEFAULT_FOLDER, FIRST_PAGE, refresh_course


def run(words: list[str]) -> int:
    from jupyterlab.labapp import LabApp  # slow to import, and only this command needs it

    folder, flags = split_words(words, switches={*LabApp.flags, "y"})
    print(deliver(folder), *refresh(folder), "Press Ctrl+C twice to stop.", sep="\n", flush=True)
    ours = {"ServerApp.root_dir": folder, "LabApp.default_url": f"/lab/tree/{FIRST_PAGE}"}
    given = {flag.lstrip("-").partition("=")[0] for flag in flags}
    LabApp.launch_instance([f"--{k}={v}" for k, v in ours.items() if k not in given] + flags)
    return 0


def refresh(folder: Path) -> Iterator[str]:
    """Update the notebooks in `folder` that the student has not edited. Yield text to print."""
    result = refresh_course(folder)
    for heading, names in {
        "Brought up to date, since you had not changed them": result.replaced,
        "Left as they are, since they cannot be written": result.locked,
        "Left as they are, since you have changed them": result.changed,
    }.items():
        if names:
            yield "\n  ".join([f"{heading}:", *names])
    if result.changed:
        yield (
            "These have newer versions. To get one, rename yours in JupyterLab and run this "
            "command again; or get them all in another folder, with: grasshop copy FOLDER"
        )


def split_words(words: list[str], switches: Container[str]) -> tuple[Path, list[str]]:
    """Split the arguments of `grasshop lab` into the course's folder and the flags for Jupyter.

    `switches` names the flags that take no value. The word after any other flag is that flag's
    value, unless the flag has an "=".
    """
    folders: list[str] = []
    flags: list[str] = []
    wants_value = False
    for word in words:
        is_flag = word.startswith("-")
        (flags if is_flag or wants_value else folders).append(word)
        wants_value = is_flag and "=" not in word and word.lstrip("-") not in switches
    if len(folders) > 1:
        raise ValueError(
            f"lab takes one folder, not {folders}; put quotes round a name with spaces"
        )
    return Path(folders[0] if folders else DEFAULT_FOLDER).expanduser().resolve(), flags
