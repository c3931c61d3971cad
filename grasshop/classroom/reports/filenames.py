"""Choose the file names of the students' feedback pages."""

import re
import sys
from collections import Counter
from collections.abc import Sequence
from hashlib import sha256

RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")  # Windows forbids these names


def page_names(students: Sequence[str]) -> dict[str, str]:
    """Return an HTML file name for each student, which is valid and distinct on any file system."""
    uses = Counter(map(str.casefold, students))
    names = {}
    for student in students:
        name = re.sub(r"[^\w .()-]|^[. -]", "_", student)[:50]
        if sys.getfilesystemencoding() != "utf-8":
            name = re.sub(r"[^ -~]", "_", name)
        if name != student or uses[student.casefold()] > 1 or RESERVED.match(name):
            name = f"_{name}-{sha256(student.encode(errors='replace')).hexdigest()[:8]}"
        names[student] = f"{name}.html"
    return names
