"""Sorting files, folders and downloads into one submission for each student."""

import pytest

from grasshop.classroom.intake import unpacking
from grasshop.classroom.intake.collecting import collect
from grasshop.classroom.intake.work import Work
from submissions import W8, notebook, write, write_zip

DOWNLOADS = {
    "canvas": (
        [
            "doejane_101_5001_hw.ipynb",
            "doejane_101_5002_more_2_300_x.py",
            "de_la_peñaluis_LATE_7_5003_hw-1.ipynb",
            "doejane_102_text.html",
            "LATE_anon_x9Q2a_5005_hw.py",
        ],
        {"anon_x9Q2a": 1, "de_la_peñaluis_7": 1, "doejane_101": 2, "doejane_102": 1},
    ),
    "moodle": (
        [
            "Jane Doe_11_assignsubmission_file/hw.ipynb",
            "Jane Doe_12_assignsubmission_file_/a.py",
            "Jane Doe_12_assignsubmission_file_/b.py",
            "Participant_13_assignsubmission_file_hw.ipynb",
        ],
        {"Jane Doe_11": 1, "Jane Doe_12": 2, "Participant_13": 1},
    ),
    "blackboard": (
        [
            "Home_work 2_j_doe_attempt_2026-10-01-09-00-00_hw.ipynb",
            "Home_work 2_j_doe_attempt_2026-10-01-09-00-00.txt",
            "Home_work 2_m_doe_attempt_2026-10-01-09-30-00_hw.ipynb",
        ],
        {"j_doe": 1, "m_doe": 1},
    ),
    "brightspace": (
        [
            "71-900 - Ann Lee-Roe - Oct 5, 2026 915 AM - hw.ipynb",
            "71-900 - Ann Lee-Roe - Oct 5, 2026 1102 PM - hw.ipynb",
            "72-900 - Ann Lee-Roe - Oct 5, 2026 230 PM - hw - final.ipynb",
            "72-900 - Ann Lee-Roe - Oct 6, 2026 1201 AM/helpers.py",
            "index.html",
        ],
        {"Ann Lee-Roe_71": 2, "Ann Lee-Roe_72": 2},
    ),
    "canvas, with numbers on both sides": (
        ["doe_101_90001_1_warm_ups.py", "team_7_102_90002_hw.py", "roe_103_90003_2026_hw.py"],
        {"doe_101": 1, "roe_103": 1, "team_7_102": 1},
    ),
    "plain, like Canvas": (
        ["ann_2_20261001_hw.py", "ben_2_20261002_hw.py"],
        {"ann_2_20261001_hw": 1, "ben_2_20261002_hw": 1},
    ),
    "folders, with names like Canvas's": (
        ["ann/hw_2_2026_x.py", "ben/hw_2_2026_x.py"],
        {"ann": 1, "ben": 1},
    ),
    "plain": (
        ["ann.py", "a.b.ipynb", "hw_1_2_cy.py", "ben/x.py", "__MACOSX/._ann.py", ".DS_Store"],
        {"a.b": 1, "ann": 1, "ben": 1, "hw_1_2_cy": 1},
    ),
}


def found(paths, store):
    """Return the number of files that `collect` finds for each student."""
    return {submission.student: len(submission.entries) for submission in collect(paths, store)}


@pytest.mark.parametrize("system", DOWNLOADS)
def test_bulk_downloads_zipped_or_not(system, tmp_path):
    names, expected = DOWNLOADS[system]
    files = dict.fromkeys(names, W8)
    assert found([write(tmp_path / "folder", files)], tmp_path) == expected
    assert found([write_zip(tmp_path / "all.zip", files)], tmp_path) == expected
    wrapped = {f"submissions/{name}": W8 for name in names}
    assert found([write_zip(tmp_path / "wrapped.zip", wrapped)], tmp_path) == expected


def test_equal_names_from_different_places_stay_apart(tmp_path):
    write(tmp_path, {"ann/hw.py": W8, "ben/hw.py": W8, "cy/1_warm_ups.py": W8})
    expected = {"ann/hw": 1, "ben/hw": 1}
    assert found([tmp_path / "ann/hw.py", tmp_path / "ben/hw.py"], tmp_path) == expected
    assert found([tmp_path / name for name in ("ann", "ben", "cy")], tmp_path) == expected | {
        "cy": 1
    }


def test_a_students_zip_of_the_whole_course_counts_only_their_own_work(tmp_path):
    files = {"c/exercises/1_warm_ups.py": "x = 1", "c/exercises/solutions/1_warm_ups.py": W8}
    write_zip(write(tmp_path / "class", {"ann/x.py": ""}) / "ben.zip", files)
    ben = collect([tmp_path / "class"], tmp_path)[1]
    assert [d.name for d in Work(ben.entries).documents] == ["ben.zip/c/exercises/1_warm_ups.py"]
    assert ben.notes == ["the course's own lessons and solutions were left out"]


@pytest.mark.parametrize("name", ["../x.py", "/x.py", "a/../../x.py", "..\\x.py", "C:\\x.py"])
def test_a_path_that_leaves_its_folder_is_refused(name, tmp_path):
    bad = write_zip(write(tmp_path / "class", {"ann.py": W8}) / "ben.zip", {name: W8})
    with pytest.raises(ValueError, match="leaves its folder"):
        collect([bad], tmp_path)
    ann, ben = collect([tmp_path / "class"], tmp_path)  # one student's bad zip affects no other
    assert (Work(ann.entries).notes, "leaves its folder" in Work(ben.entries).notes[0]) == (
        [],
        True,
    )


@pytest.mark.parametrize("limit", ["MOST_FILES", "MOST_BYTES"])
def test_a_zip_past_a_limit_is_refused_before_it_is_unpacked(limit, tmp_path, monkeypatch):
    monkeypatch.setattr(unpacking, limit, 2)
    large = write_zip(tmp_path / "all.zip", {"a.py": W8, "b.py": W8, "c.py": W8})
    with pytest.raises(ValueError, match="the limits are"):
        collect([large], tmp_path)
    assert list(tmp_path.iterdir()) == [large]


def test_missing_empty_and_broken_sources(tmp_path):
    with pytest.raises(FileNotFoundError, match="does not exist"):
        collect([tmp_path / "typo"], tmp_path)
    with pytest.raises(ValueError, match="no submissions"):
        collect([tmp_path], tmp_path)
    (tmp_path / "ann").mkdir()
    assert Work(collect([tmp_path], tmp_path)[0].entries).notes == ["ann/ is an empty folder"]
    with pytest.raises(ValueError, match="not a readable zip"):
        collect([write(tmp_path, {"x.zip": "no"}) / "x.zip"], tmp_path)


@pytest.mark.parametrize(
    ("names", "question", "system", "students"),
    [
        (["hw_2_20261001_ann.py", "hw_2_20261002_ben.py"], "--system plain", "plain", 2),
        (["cs_101_555_ann.py", "cs_101_556_ben.py"], "--system canvas", "canvas", 1),
        (["a_1_555_ann.py", "a_1_555_ben.py", "b_2_555_cy.py"], "--system plain", "plain", 3),
        (["team_1_101_90001_hw.py"], "user 1 or 101", "plain", 1),
        (["section/ann.ipynb", "section/ben.ipynb"], "that folder itself", "plain", 1),
    ],
)
def test_it_asks_where_names_leave_room_for_doubt(names, question, system, students, tmp_path):
    folder = write(tmp_path / "class", dict.fromkeys(names, notebook('check("w8")')))
    with pytest.raises(ValueError, match=question):
        collect([folder], tmp_path)
    assert len(collect([folder], tmp_path, system=system)) == students


def test_two_moodle_downloads_that_differ_are_not_guessed_between(tmp_path):
    name = "Ann Lee_11_assignsubmission_file/hw.py"
    old, same, new = (write_zip(tmp_path / f"{i}.zip", {name: s}) for i, s in enumerate("aab"))
    assert found([old, same], tmp_path) == {"Ann Lee_11": 1}
    with pytest.raises(ValueError, match="which time is the latest"):
        collect([old, new], tmp_path)


def test_a_blackboard_receipt_names_a_lone_student(tmp_path):
    start = "HW_2_j_doe_attempt_2026-10-01-09-00-00"
    write(tmp_path / "class", {f"{start}_hw.py": W8, f"{start}.txt": "Name: Jane Doe (j_doe)\n"})
    assert found([tmp_path / "class"], tmp_path) == {"j_doe": 1}
