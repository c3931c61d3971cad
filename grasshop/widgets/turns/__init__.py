"""The widgets' "Your turn" mode, in which the learner carries out an algorithm by hand.

A round is one small problem, and a step is one question in it. Python generates whole rounds with
the library's algorithms, answers included, so the browser only has to compare answers.
"""
