import pytest

from lesson_lib.classroom.intake import unpacking
from lesson_lib.classroom.intake.collecting import collect
from lesson_lib.classroom.intake.work import Work
from submissions import W8, write, write_zip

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
        {"j_doe": 2, "m_doe": 1},
    ),
    "plain": (
        ["ann.py", "a.b.ipynb", "hw_1_2_cy.py", "ben/x.py", "__MACOSX/._ann.py", ".DS_Store"],
        {"a.b": 1, "ann": 1, "ben": 1, "hw_1_2_cy": 1},
    ),
}


def found(paths, store):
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
    work = Work(collect([tmp_path / "class"], tmp_path)[1].entries)
    assert [document.name for document in work.documents] == ["ben.zip/c/exercises/1_warm_ups.py"]
    assert work.notes == ["the course's own lessons and solutions were left out"]


@pytest.mark.parametrize("name", ["../x.py", "/x.py", "a/../../x.py", "..\\x.py", "C:\\x.py"])
def test_a_path_that_leaves_its_folder_is_refused(name, tmp_path):
    bad = write_zip(write(tmp_path / "class", {"ann.py": W8}) / "ben.zip", {name: W8})
    with pytest.raises(ValueError, match="leaves its folder"):
        collect([bad], tmp_path)
    ann, ben = collect([tmp_path / "class"], tmp_path)  # as one student's file, it costs only them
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
