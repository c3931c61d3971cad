"""Read files, folders and downloaded zips, and sort what is in them by student."""
