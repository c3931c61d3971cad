"""The counting behind the samplers: multisets, ranks, Morton codes and the coupon collector.

Counts and ranks are Python integers, so they never overflow.
"""
