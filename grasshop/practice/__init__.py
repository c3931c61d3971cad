"""What a learner does in a notebook: `check`, tasks, questions, drills, and the course map."""
