"""The pages that the instructor and the students read."""
