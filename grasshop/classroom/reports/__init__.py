"""Write the class page for the instructor, and a feedback page for each student."""
