"""Grade a whole class: read its files, and write grades, feedback and uploads for a gradebook."""
