"""Deciding whether what an answer returned is right."""
