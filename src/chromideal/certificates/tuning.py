"""The values that choose among the ways to a proof, and say how long each is tried.

They change which proof is found and how soon, and never what it proves. The checker reads none.
"""

# Cliques. Work is counted in visits to a neighbor, and a pass visits every edge and vertex.
CLIQUE_WORK, CLIQUE_PASSES = 1_000_000, 400  # a few milliseconds, and more for a large graph

# Clausal proofs.
PLAIN_CONFLICTS = 5_000  # before CaDiCaL starts again with the clauses of k-cliques
TRACE_BLOCK_BYTES = 1 << 20  # of its proof that are read at once, to bound the memory

# Identities and cofactors.
FEW_PRIMES = 200  # with which a lower degree is ruled out over Q even if nobody asked
LARGEST_TRIED_WHOLE = 64  # vertices; a larger graph that has a clique starts with the clique alone
SMALL_SYSTEM = 40_000  # rows, which take about a second and need no shortcut
LARGEST_SHARED_SYSTEM = 16  # vertices, up to which one system for all is quicker than smaller ones

# The case analysis for Lean. A step colors one vertex.
FIRST_STEPS = 3_000  # of the first try; each later one has twice as many
TRIES_FROM_CLIQUE = 3  # later ones start where these met dead ends
STEPS_PER_NODE = 4  # times the largest tree allowed, since the steps that are not needed drop out
DEAD_ENDS_AT_START = 8  # that every vertex counts as having, so that at first its degree decides
MOST_CLIQUES = 300  # as every step looks at each
DEEPEST_CASE = 300  # cases within cases, which Python's stack must hold
SOLVER_STEPS = 3_000  # that may go into telling colors apart, which takes few
SOLVER_CASES = 4  # beyond the clique, to tell colors apart before the solver takes over
LONGEST_TERM = 500  # characters in one definition, since Lean elaborates a large term slowly

# What Lean's kernel takes within about a minute and a few gigabytes.
MOST_NODES = 60_000  # of the case analysis
MOST_EDGES = 20_000  # of the graph, and likewise colors in all lists
MOST_COLORED_EDGES = 120  # for a line graph or Xu's conjecture, where pairs of edges are compared
MOST_MATRIX_BITS = 4_000_000_000  # in all the steps that build the adjacency matrix
# The same with compiled evaluation.
MOST_NATIVE_EDGES, MOST_PROOF_BYTES = 100_000, 500_000_000
