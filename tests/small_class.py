"""A Canvas class of two students, for the fixture `run`. Paths start at the test's folder."""

import csv
import zipfile
from pathlib import Path

from submissions import notebook, read_csv, write

TOML = 'title = "HW"\n[points]\nw4 = 10\np14 = 5\n[written]\np14 = 2\n'
CODE_ONLY = TOML.replace("[written]\np14 = 2\n", "")
BOOK = "Student,ID,HW (5)\nPoints Possible,,17\nAda Quill,1,\nBo Marsh,2,\n"
ADA, BO = "quillada_1", "marshbo_2"


def sheet(w4, prose="Because."):
    """Return a notebook that earns `w4` points for w4 and 10 for p14, with a written answer."""
    code = f"# w4 earns {w4}, p14 earns 10\nnext_region, count_by_first_symbol"
    return notebook(code, [f"**Written answer to p14.** {prose}"])


FILES = {
    "hw.toml": TOML,
    "code.toml": CODE_ONLY,
    "book.csv": BOOK,
    f"in/{ADA}_901_hw.ipynb": sheet(7),
    "late/marshbo_LATE_2_950_hw.ipynb": sheet(4),
}


def totals(done):
    assert done.status == 0, done.said
    return {student: row["total"] for student, row in done.rows.items()}


def uploaded():
    """Return the grades in upload.csv by Canvas id. The row of the points possible has no id."""
    rows = read_csv(path) if (path := Path("out/upload.csv")).exists() else []
    return {row["ID"]: row["HW (5)"] for row in rows if row["ID"]}


def zipped():
    """Return the contents of the files in feedback.zip, by name."""
    if not (path := Path("out/feedback.zip")).exists():
        return {}
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def mark(text):
    write(Path("out"), {"marks.csv": text})


def save_copy(rows, changes, path=Path("out/marks.csv")):
    """Save `rows`, a copy of marks.csv, after the `changes`: {student: {column: text}}."""
    rows = [row | changes.get(row["student"], {}) for row in rows]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, dict.fromkeys(column for row in rows for column in row))
        writer.writeheader()
        writer.writerows(rows)
