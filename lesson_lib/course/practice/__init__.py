"""What a learner does inside a lesson: tasks, questions and drills, and the map that shows them."""

from lesson_lib.course.practice.drills import Drill
from lesson_lib.course.practice.mapping import course_map
from lesson_lib.course.practice.quizzes import Quiz
from lesson_lib.course.practice.tasks import task

__all__ = ["Drill", "Quiz", "course_map", "task"]
