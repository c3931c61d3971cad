"""Your-turn mode: rounds in which the learner carries out an algorithm, one checked step at a time.

Python makes whole rounds from the library's generators, so the browser only compares answers.
"""
