"""The one way in which a learner's code is run.

`packing` copies the learner's functions out of their notebook. `calls` asks a runner to call them,
and gets back plain data or a `Failure`. `runner` says what a runner must do. The usual runner is
a child process (`child_process`), in which `worker` makes the calls.
"""
