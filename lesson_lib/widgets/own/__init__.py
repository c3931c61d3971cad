"""A student's function in a widget. It runs in a process of its own, so the kernel outlives it."""
