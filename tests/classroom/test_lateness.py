"""Lateness has one source, which is named. If that source is unclear, the grade is held back."""

import csv
import os
from pathlib import Path

import pytest

from small_class import CODE_ONLY, sheet, totals, uploaded
from submissions import read_csv, write, write_zip

LATE = CODE_ONLY + "[late]\ndue = 2026-10-05 17:00:00\npenalty = 10\n"


def test_lateness_by_the_clock(run):
    times = [
        "Oct 5, 2026 500 PM",
        "Oct 5, 2026 501 PM",
        "Oct 7, 2026 1201 AM",
        "Oct 7, 2026 1159 PM",
    ]
    files = {f"bs/{i}-9 - S{i} Roe - {t} - hw.ipynb": sheet(5) for i, t in enumerate(times)}
    extra = 'per_day = true\n[late.extensions]\n"roe, s3" = 2026-10-07\n"Nobody" = 2026-10-09'
    write(Path(), files | {"hw.toml": LATE + extra})
    done = run("bs --assignment hw.toml")
    assert list(totals(done).values()) == ["10", "9", "8", "10"]
    assert {row["before_penalty"] for row in done.rows.values()} == {"10"}
    assert done.rows["S2 Roe_2"]["note"] == "late, on day 2: 20% off, from 10 to 8"
    assert "'Nobody' matches no submission" in done.said


@pytest.mark.parametrize(
    ("extra", "grade"),
    [
        ("", "9.18"),
        ("per_day = true", ""),
        ('per_day = true\n[late.handed_in]\n"Bo Marsh" = 2026-10-09 12:00:00', "6.12"),
        ('[late.extensions]\n"Marsh, Bo" = 2026-10-09', "10.2"),
    ],
)
def test_canvas_says_whether_work_is_late_but_not_how_late(run, extra, grade):
    write(Path(), {"hw.toml": LATE + extra})
    run("in late --assignment hw.toml --gradebook book.csv")
    assert uploaded() == {"1": "13.6"} | ({"2": grade} if grade else {})


def test_moodle_gives_the_time_in_its_worksheet(run):
    book = 'Identifier,Full name,Grade,Maximum Grade,Last modified (submission)\nParticipant 3,Cy Fenn,,15,"Tuesday, 6 October 2026, 9:15 AM"'
    write(
        Path(),
        {"hw.toml": LATE, "book.csv": book, "m/Cy Fenn_3_assignsubmission_file/a.ipynb": sheet(5)},
    )
    assert "Nothing tells when these handed in" in run("m --assignment hw.toml").said
    assert totals(run("--gradebook book.csv")) == totals(run("m")) == {"Cy Fenn_3": "9"}


def test_on_canvas_its_own_date_decides_and_the_deduction_can_be_left_to_it(run):
    write(Path(), {"hw.toml": LATE.replace("2026-10-05", "2026-12-05")})
    said = run("in late --assignment hw.toml --gradebook book.csv").said
    assert "by Canvas's own due date, and not by `due`" in said
    assert "Canvas will deduct a second time" in said
    write(Path(), {"hw.toml": LATE.replace("penalty = 10", "penalty = 0")})
    assert "a second time" not in run("--gradebook book.csv").said
    assert uploaded()["2"] == "10.2"


ENGLISH = "Identifier,Full name,Status,Grade,Maximum Grade,Due date,Last modified (submission),Last modified (grade)"
GERMAN = "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert (Abgabe),Zuletzt geändert (Bewertung)"
SUBMITTED, MONDAY = "Submitted for grading", "Monday, 5 October 2026, 5:00 PM"
TUESDAY, FRIDAY = "Tuesday, 6 October 2026, 9:00 AM", "Friday, 9 October 2026, 5:00 PM"


def in_moodle(run, header, rows, words="m", delimiter=","):
    """Grade work that earns 10 of 15. Return all that is said, and the upload's grades by name.

    Each of `rows` is a student's name, their status, and their dates.
    """
    table = [
        [f"Participant {id}", name, status, "", "15", *dates, "-"]
        for id, (name, status, *dates) in enumerate(rows, 1)
    ]
    with Path("book.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows([header.split(","), *table])
    if not Path("m").exists():
        files = {
            f"{r[0]}_{id}_assignsubmission_file/a.ipynb": sheet(5) for id, r in enumerate(rows, 1)
        }
        write(Path("m"), files)
        os.utime(write_zip(Path("m.zip"), files), (1791000000, 1791000000))  # on 3 October 2026
    write(Path(), {"hw.toml": LATE})
    done = run(f"{words} --assignment hw.toml --gradebook book.csv")
    assert done.status == 0, done.said
    upload = read_csv(path) if (path := Path("out/upload.csv")).exists() else []
    return done.said, {row[1]: row[-1] for row in (list(row.values()) for row in upload)}


@pytest.mark.parametrize("delimiter", ",;\t")
def test_moodles_overrides_extensions_and_drafts_are_respected(run, delimiter):
    rows = [
        ("Ada", SUBMITTED, FRIDAY, TUESDAY),
        ("Bo", f"{SUBMITTED} - Extension granted until: {FRIDAY}", MONDAY, TUESDAY),
        ("Cy", "Draft (not submitted)", MONDAY, MONDAY),
        ("Di", f"{SUBMITTED} - 16 hours late", MONDAY, TUESDAY),
    ]
    said, grades = in_moodle(run, ENGLISH, rows, delimiter=delimiter)
    assert grades == {"Ada": "10", "Bo": "10", "Di": "9"}
    assert "Held back, not handed in: Moodle says 'Draft (not submitted)'\n  Cy\n" in said
    assert "decided by Moodle's times and its due dates or extensions" in said
    assert in_moodle(run, ENGLISH, rows, "--accept Cy")[1]["Cy"] == "10"


@pytest.mark.parametrize("delimiter", ",;")
def test_where_the_language_may_hide_an_extension_or_a_draft_the_grade_waits(run, delimiter):
    early, late = "Montag, 5. Oktober 2026, 16:00", "Dienstag, 6. Oktober 2026, 09:00"
    rows = [
        ("Ada", "Zur Bewertung abgegeben", early),
        ("Bo", "Zur Bewertung abgegeben", late),
        ("Cy", "Entwurf (nicht abgegeben)", early),
    ]
    said, grades = in_moodle(run, GERMAN, rows, delimiter=delimiter)
    assert grades == {"Ada": "10"}
    assert "late, unless there is an extension\n  Bo\n" in said


def test_work_handed_in_after_the_download_waits_for_a_new_download(run):
    rows = [("Ada", SUBMITTED, FRIDAY, MONDAY)]
    assert in_moodle(run, ENGLISH, rows)[1] == {"Ada": "10"}
    rows = [("Ada", SUBMITTED, FRIDAY, TUESDAY)]
    for words in ("", "m"):
        said, grades = in_moodle(run, ENGLISH, rows, words)
        assert (grades, "handed in after the download" in said) == ({}, True)
    write(Path("new"), {"Ada_1_assignsubmission_file/a.ipynb": sheet(8)})
    assert in_moodle(run, ENGLISH, rows, "new")[1] == {"Ada": "13"}


def test_a_zip_that_is_older_than_the_worksheets_time_is_known_at_the_first_run(run):
    said, grades = in_moodle(run, ENGLISH, [("Ada", SUBMITTED, FRIDAY, TUESDAY)], "m.zip")
    assert (grades, "handed in after the download" in said) == ({}, True)
