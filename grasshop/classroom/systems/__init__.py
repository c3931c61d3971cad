"""Read and write the files of the course systems Canvas, Moodle and Gradescope."""
