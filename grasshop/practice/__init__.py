"""The tools with which a learner practises: `check`, tasks, quizzes, drills and the course map."""
