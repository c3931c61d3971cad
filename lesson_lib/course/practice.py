"""This import path is kept for older notebooks. New code uses `grasshop`."""

from grasshop import Drill, Quiz, course_map, task

__all__ = ["Drill", "Quiz", "course_map", "task"]
