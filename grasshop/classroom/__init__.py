"""Grading a class: from a pile of files to grades, feedback and uploads."""
