"""Argument checks, size limits, and the reading and writing of text files."""
