"""Delivery: the student's copy, saving, sheets and handouts, and the site."""
