"""This package only keeps the import path `lesson_lib.course.practice` of release 0.2."""
