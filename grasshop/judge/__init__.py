"""The judge, which decides whether a student's answer to an exercise is right.

The judge generates inputs, calls the student's functions on them (see `grasshop.running`), and
examines the results. A function with one right value is compared with a reference function
(`value_parts`). A sampler is called many times, and statistical tests compare its graphs with their
exact distribution (`sampler_parts`). If an input fails, the judge looks for a simpler input that
fails in the same way, and reports that one. Start reading at `session.judge`.

These words have a special meaning here:

- A *part* is one piece of an exercise, with its own points. An answer earns all of them or none.
- A *session* is one judging of one answer. It holds the state that the parts share.
- A *domain* describes a sampler: the inputs to try, and the right distribution for each input.
- A *series* is a generator of inputs, with the number of graphs to draw for each input.
- A *pool* is a set of cells of the adjacency matrix whose edges are counted together.
- The *budget* is the probability, 1e-6, with which a right answer may fail by bad luck. All of the
  statistical tests of a session share it.
- The *rate* of a cell is the fraction of the graphs in which that cell is an edge.

In names, "law" is short for "probability distribution", and `alpha` is the probability with which a
test may reject a right answer.
"""
