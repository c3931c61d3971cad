"""The code that brings the course's notebooks to students.

It makes and updates a student's copy, generates the exercise notebooks and handouts, and provides
two extensions for the Jupyter server.
"""
