"""From files, folders and downloads to each student's work."""
