"""Checks of arguments, limits of size, and decoding users' text files."""
