"""The sampling algorithms, in plain Python that is written to be read.

Start with `flipping`, then read `dropping` and `hopping`. The last two sample one block at a time,
and `blocks` cuts each model into its blocks.
"""
