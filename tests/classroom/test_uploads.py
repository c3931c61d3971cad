"""An upload gives each student their own final grade in the right column, or is not written."""

import csv
import io
import re
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from grasshop.classroom.csv_files import as_text_cell
from submissions import notebook, read_csv, write, write_zip

TOML = 'title = "Homework 1"\n[points]\nw4 = 10\n'
NAMES = ["Ada Quill", "Bo Marsh", "Ada Quill", "Zoë O'Neil", "Li Na", "=Cy de la Fenn", "李 雷"]
FILES = ["hw.py", "1_warm_ups.py", "2026_hw.py", "hw_1_500_x.py", "hw-1.py"]
TITLES = ["Homework 10", "Homework 1 (late)", "Quiz 1", "Homework 1.5"]


@st.composite
def classes(draw):
    """Generate a list of students, each with a different score. They may be in teams."""
    names = draw(st.lists(st.sampled_from(NAMES), min_size=1, max_size=6))
    ids = draw(st.permutations([1, 2, 7, 101, 102, 500]))
    in_groups = draw(st.booleans())
    return [
        {
            "name": name,
            "id": ids[place],
            "team": draw(st.sampled_from([1, 2, 7])) if in_groups else None,
            "score": place + 1,
            "absent": place > 0 and draw(st.booleans()),
            "old": draw(st.sampled_from(["", "", "3.50", "EX"])),
            "file": draw(st.sampled_from(FILES)),
        }
        for place, name in enumerate(names)
    ]


def senders(people):
    """Return, for each student, the student who hands in their work, or None if nobody does."""
    first = {}
    for person in (person for person in people if not person["absent"]):
        first.setdefault(person["team"] or -person["id"], person)
    return [first.get(person["team"] or -person["id"]) for person in people]


def graded(quick_grade, files, table, form, batches, *more):
    """Grade `files` in `batches` runs. Return the last result, the upload's rows and the pages.

    `table` is the exported gradebook, and `form` is its delimiter and its encoding. The rows and
    the pages are None if a run fails.
    """
    delimiter, encoding = form
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(table)
    with TemporaryDirectory() as scratch:
        root = write(Path(scratch), {"hw.toml": TOML, "book.csv": text.getvalue().encode(encoding)})
        for batch in range(min(batches, len(files))):
            download = write_zip(root / "in.zip", dict(list(files.items())[batch::batches]))
            words = [download, "--assignment", root / "hw.toml", "--gradebook", root / "book.csv"]
            if (done := quick_grade(*words, *more, out=root / "out")).status:
                return done, None, None
        if not (upload := root / "out/upload.csv").exists():
            assert not (root / "out/feedback.zip").exists()
            return done, [], {}
        with zipfile.ZipFile(root / "out/feedback.zip") as archive:
            pages = {name: archive.read(name).decode() for name in archive.namelist()}
        text = io.StringIO(upload.read_text("utf-8-sig"))
        is_canvas = table[0][0] == "Student"
        return done, list(csv.reader(text, delimiter=delimiter if is_canvas else ",")), pages


forms = st.tuples(st.sampled_from(",;\t"), st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]))
ADA = {
    "name": "Ada Quill",
    "id": 101,
    "team": 7,
    "score": 1,
    "absent": False,
    "old": "",
    "file": "hw.py",
}


@given(classes(), forms, st.permutations([*TITLES, "Homework 1"]), st.integers(1, 2))
@example(
    [ADA, ADA | {"name": "Bo Marsh", "id": 7, "team": None, "score": 2}],
    (",", "utf-8"),
    ["Homework 1"],
    1,
)
def test_canvas(quick_grade, people, form, titles, batches):
    titles, files = titles[:4], {}
    handing_in = [p for p, sender in zip(people, senders(people), strict=True) if sender is p]
    for number, p in enumerate(handing_in, 90001):
        name = f"team_{p['team']}" if p["team"] else re.sub(r"\W", "", p["name"].lower())
        files[f"{name}_{p['id']}_{number}_{p['file']}"] = f"# w4 earns {p['score']}"
    header = ["Student", "ID", "Section", *(f"{title} (5{i})" for i, title in enumerate(titles))]
    table = [header, ["Points Possible", "", "", *["20.00"] * len(titles)]]
    table += [[p["name"], str(p["id"]), "A", *[p["old"]] * len(titles)] for p in people]
    done, upload, pages = graded(quick_grade, files, table, form, batches)
    if upload is None:
        doubtful = any(p["team"] for p in people) and "could belong to" in done.said
        assert doubtful or ("Homework 1" not in titles and "--column" in done.said), done.said
        return
    filled = [p for p in handing_in if not p["old"]]
    column = header[3 + titles.index("Homework 1")]
    expected = [[*header[:3], column], ["Points Possible", "", "", "20.00"]]
    expected += [[as_text_cell(p["name"]), str(p["id"]), "A", str(2 * p["score"])] for p in filled]
    assert upload == (expected if filled else [])
    assert all(f"({p['id']})" in done.said for p in people if p not in filled)
    pages = {re.findall(r"(?<=_)\d+(?=_)", name)[0]: page for name, page in pages.items()}
    assert pages.keys() == {str(p["id"]) for p in filled}
    assert all(f"{p['score']} of 10 points" in pages[str(p["id"])] for p in filled)


@given(classes(), forms, st.booleans(), st.integers(1, 2))
def test_moodle(quick_grade, people, form, in_english, batches):
    files = {}
    for p in filter(None, senders(people)):
        # A group's number may well be some participant's.
        folder = f"Team {p['team']}_{p['team']}" if p["team"] else f"{p['name']}_{p['id']}"
        files[f"{folder}_assignsubmission_file/{p['file']}"] = f"# w4 earns {p['score']}"
    header = (
        "Identifier,Full name,Group,Grade,Maximum Grade" if in_english else "ID,Nom,Groupe,Note,Max"
    )
    table = [header.split(",")]
    for p in people:
        group = f"Team {p['team']}" if p["team"] else ""
        table.append([f"Participant {p['id']}", p["name"], group, p["old"].strip("EX"), "100.00"])
    done, upload, pages = graded(quick_grade, files, table, form, batches, "--replace", "all")
    assert upload, done.said
    assert all(name.endswith("_assignsubmission_file_/feedback.html") for name in pages)
    pages = {name.split("_")[1]: page for name, page in pages.items()}
    expected = [[table[0][place] for place in (0, 1, 3)]]
    for person, sender, row in zip(people, senders(people), table[1:], strict=True):
        if sender:
            expected.append([row[0], as_text_cell(row[1]), str(10 * sender["score"])])
            assert f">{sender['score']} of 10 points" in pages.pop(str(person["id"]))
    assert (upload, pages) == (expected, {})


CANVAS = "Student,ID,Homework 1 (5),Current Score\nPoints Possible,,{},(read only)\nAda Quill,1,4,\nBo Marsh,2,,\n"
MOODLE = "Identifier,Full name,Grade,{}\nParticipant 1,Ada Quill,,{}\n"
IN_CANVAS, IN_MOODLE = "quillada_1_900_hw.py", "Ada Quill_1_assignsubmission_file/hw.py"


def upload(quick_grade, folder, book, name, *words):
    """Grade one file called `name`, which earns 7 points, with the gradebook text `book`."""
    write(folder, {"hw.toml": TOML, "book.csv": book, f"in/{name}": "# w4 earns 7"})
    words = [
        folder / "in",
        "--assignment",
        folder / "hw.toml",
        "--gradebook",
        folder / "book.csv",
        *words,
    ]
    return quick_grade(*words, out=folder / "out")


@pytest.mark.parametrize(
    ("book", "name", "words", "message"),
    [
        (CANVAS.format(10), IN_CANVAS, ["--column", "Current Score"], "no column of grades"),
        (CANVAS.format(10), IN_CANVAS, ["--column", "Student"], "no column of grades"),
        (CANVAS.format(10), IN_MOODLE, [], "no submission matches"),
        (CANVAS.format(10), "marshbo_1_900_hw.py", [], "but the id of Ada Quill"),
        (CANVAS.format(10) + "Cy Fenn,1,,\n", IN_CANVAS, [], "to two people"),
        (MOODLE.format("Scale", '"Fail\nPass"'), IN_MOODLE, [], "on a scale (Fail, Pass)"),
        (MOODLE.format("Max", 10), "Team Red_1_assignsubmission_file/hw.py", [], "Group column"),
        (b"PK\x03\x04", IN_CANVAS, [], "save it as CSV"),
    ],
)
def test_refusals(quick_grade, tmp_path, book, name, words, message):
    done = upload(quick_grade, tmp_path, book, name, *words)
    assert (done.status, message in done.said) == (2, True), done.said
    assert not (tmp_path / "out").exists()


def test_the_account_of_an_upload(quick_grade, tmp_path):
    write(tmp_path, {"in/fenncy_3_901_hw.py": "# w4 earns 1"})
    said = upload(quick_grade, tmp_path, CANVAS.format("0.00"), IN_CANVAS).said
    assert "There is no upload.csv" in said
    assert "worth 0 points, so totals out of 10 are not scaled" in said
    assert "Ada Quill (1) has 4, ours is 7" in said
    assert "Left out, no submission: Bo Marsh (2)" in said
    assert "Not in the gradebook: fenncy_3" in said
    upload(quick_grade, tmp_path, CANVAS.format("0.00"), IN_CANVAS, "--replace", "Ada Quill")
    assert read_csv(tmp_path / "out/upload.csv")[1]["Homework 1 (5)"] == "7"


def test_canvas_gradebook(quick_grade, tmp_path):
    export = (
        "Student,ID,SIS User ID,Section,Quiz (7),Homework 2 (8),Current Score\n"
        "    Points Possible,,,,5,50.00,(read only)\n"
        '"Doe, Jane",101,007,A,4,,80\n"Roe, Al",102,,A,3,EX,60\n"Poe, Ed",103,,A,2,12,40\n'
    )
    files = {f"x_{id}_500_hw.py": "# w8 earns 10" for id in (101, 102, 104)}
    write(tmp_path, {"export.csv": export})
    folder, out = write(tmp_path / "class", files), tmp_path / "out"
    words = [folder, "--only", "w8,w4", "--gradebook", tmp_path / "export.csv"]
    assert "say with --column" in quick_grade(*words, out=out).said
    done = quick_grade(*words, "--column", "homework 2", out=out)
    assert "Not in the gradebook: x_104" in done.said
    assert (tmp_path / "out/upload.csv").read_text("utf-8-sig").splitlines() == [
        "Student,ID,Section,Homework 2 (8)",
        "Points Possible,,,50.00",
        '"Doe, Jane",101,A,25',
    ]


def test_a_localised_moodle_worksheet(quick_grade, tmp_path):
    export = (
        "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)\n"
        'Teilnehmer/in11,Jane Doe,ok,,"15,00",-\nTeilnehmer/in12,Al Roe,,,"15,00",-\n'
    )
    files = {"Jane Doe_11_assignsubmission_file/a.ipynb": notebook("# w8 earns 10")}
    folder = write(tmp_path / "class", files)
    sheet = write(tmp_path, {"export.csv": export}) / "export.csv"
    done = quick_grade(folder, "--only", "w8,w4", "--gradebook", sheet, out=tmp_path / "out")
    assert done.status == 0
    assert [row["Bewertung"] for row in read_csv(tmp_path / "out/upload.csv")] == ["7,5"]
