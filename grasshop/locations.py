"""Where our two packages and the course's notebooks are on this computer."""

import functools
from pathlib import Path

import lesson_lib

# The folder of each of our packages, by its name. All code that must find or recognise our own
# code uses this: the guard, the sandbox, the cache of verdicts and the Gradescope zip.
PACKAGES = {"lesson_lib": Path(lesson_lib.__file__).parent, "grasshop": Path(__file__).parent}


def course_root() -> Path:
    """Return the folder that holds the original notebooks/, slides/, exercises/ and docs/.

    An installed wheel has this folder inside the package. Otherwise it is the git checkout.
    """
    package = PACKAGES["grasshop"].resolve()
    return package / "_course" if (package / "_course").is_dir() else package.parent


@functools.cache
def is_installed(filename: str) -> bool:
    """Return True for a file of Python or of a package, and False for a file of the learner's."""
    standard_library = Path(functools.__file__).parent
    roots = [standard_library, *PACKAGES.values()]
    path = Path(filename)
    return (
        filename.startswith(("<frozen", "<string>"))
        or bool({"site-packages", "dist-packages"} & set(path.parts))
        or any(map(path.is_relative_to, roots))
    )
