"""Run a submitted notebook from the top in a child process, to collect the student's answers."""
