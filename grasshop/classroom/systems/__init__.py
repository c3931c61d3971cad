"""What goes to Canvas, Moodle and Gradescope."""
