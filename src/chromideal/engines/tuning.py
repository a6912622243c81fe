"""The values that steer the engines. They change the time and the route, and never an answer."""

# Seconds that f4 needs at the least: a fixed part, and a part for each edge.
F4_SECONDS, F4_SECONDS_PER_EDGE = 5e-4, 5e-5
# Partitions that are listed before the colorings are counted, which costs about as much.
FEW_PARTITIONS = 14
# The dimension up to which FGLM from degrevlex is quicker than f4 in lex.
LARGEST_CONVERSION = 1000

# The seconds that points needs for N colorings per color: a factor of N, and by the bits of an
# entry those of its square and its cube. Over Q, points needs more primes than f4 does.
POINT_SECONDS = 1e-5
MATRIX_SECONDS = {2: (4e-9, 5e-14), 16: (4e-9, 4e-13), 32: (1.5e-8, 3e-12)}
# The share of that time for which f4 may run first is this, over k times the excess of its standard
# monomials, and at least the second. It is fitted to some 240 random graphs.
F4_SHARE, LEAST_F4_SHARE = 0.12, 0.02
# To give up later than the first share wastes too much, so f4 then gets the second.
LATEST_F4_SHARE, FULL_F4_SHARE = 0.3, 2.0
# Memory past which f4 gives way to points: a fixed part, and one per entry of points' matrix.
F4_BYTES, F4_BYTES_PER_ENTRY = 1 << 30, 1
# Bytes on the trie, for each variable of each coloring.
TRIE_BYTES = 200
# Colorings per color below which a matrix of values costs less than the trie, for three colors.
NARROWEST_TRIE = 130
# Colors up to which lex adjoins the roots of unity to a small field. With more it goes through Q.
MOST_ADJOINED_ROOTS = 8

# Steps per edge in the search for cliques that give generators. Dense graphs have too many.
CLIQUE_STEPS_PER_EDGE = 20
# Work per edge in the search for a clique that forbids a coloring.
CLIQUE_WORK_PER_EDGE = 100
# Expected colorings below which a whole basis is cheaper than one variable at a time.
FEW_COLORINGS = 10_000

# Factors by which a polynomial grows with each vertex removed behind it, and each neighbor left.
GROWTH_PER_REMOVED, GROWTH_PER_NEIGHBOR = 1.35, 2
# Neighbors of a removed vertex, past which no order of the variables helps.
MOST_NEIGHBORS = 16
# Shuffled starts of the search for an order: the most, and the most edges in all of them.
MOST_SHUFFLES, SHUFFLED_EDGES = 6, 1500
# Colorings per color, and vertices, with which bases are quick enough to try several orders.
FEWEST_TRIED_COLORINGS, MOST_TRIED_COLORINGS, MOST_TRIED_VERTICES = 100, 2700, 60
