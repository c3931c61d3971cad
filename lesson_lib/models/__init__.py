"""Random graph models, as objects that can give their matrix of probabilities and fast samples.

A model checks its arguments when it is made, keeps them as attributes, and cannot be changed.
"""
