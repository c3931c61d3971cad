"""Running a submitted notebook from the top, confined, to see what its answers are."""
