"""The values that decide what runs, and for how long. No answer depends on them.

Work is counted in visits to a neighbor, a few nanoseconds each. A pass visits every edge.
"""

FIRST_TURN_SECONDS = 0.5  # most bases take less, and then nothing is computed twice

# Reductions.
DEEPEST_REDUCTION = 32  # reductions within each other, which Python's stack must hold
DOMINATION_PASSES = 300  # for finding dominated vertices
LEAST_DOMINATED_SHARE = 0.01  # of the vertices; fewer do not repay a new start
MERGING_PASSES = 20  # for finding vertices that must share a color
LEAST_MERGED_SHARE = 0.05  # of the vertices; fewer do not repay a new start
JOIN_PASSES = 150  # what looking for a join costs

# Backtracking and CaDiCaL.
GLANCE_WORK = 20_000  # of the first try, which answers most questions
QUICK_WORK = 300_000  # of the first round; each later one is half as long again
BETTER_CLIQUE_PASSES = 200  # for choosing the clique whose colors are fixed
SPRINT_SHARE = 24  # rounds that backtracking gets at once, if at its pace they would finish it
SOLVER_SHARE = 6  # times the work of backtracking, and so about that of local search
SOLVER_SLICE_WORK = 30_000_000  # between two looks at the limits; CaDiCaL restarts at each
LOADING_WORK = 27  # per clause; CaDiCaL starts once one round is as long as this
CONFLICTS_PER_MODEL = 4  # what a model counts for, so that many are left to backtracking
CLIQUE_WORK_PER_CLAUSE = 400  # for finding the k-cliques that give further clauses
LARGEST_BATCH = 1 << 18  # vertices in all the partitions that backtracking hands over at once
MOST_REMEMBERED = 50_000  # partitions; a search with more needs no help from CaDiCaL
MOST_REMEMBERED_VERTICES = 30_000_000  # in all of them, to bound the memory

# Where a graph is hard to color.
HARD_SPOT_PASSES = 100  # of evictions, to see which vertices give trouble
CALM_SHARE = 0.8  # of the vertices, those with the fewest evictions, which are passed over
MOST_HARD_CLIQUES = 8  # that are tried there
LARGEST_LOCAL_SHARE = 0.25  # of the vertices, for a neighborhood to count as small

# Lower bounds.
CONE_SHARE = (
    0.125  # of the work that each of the others gets, as cones are found early or not at all
)
MOST_CONE_ROWS = 30  # of twins in one generalized Mycielskian
CONE_CALL_WORK = 10_000  # what one try costs in Python
LARGEST_FRACTIONAL_ORDER = 2_000  # vertices, past which a heaviest independent set is out of reach
LARGEST_MEAN_CLASS = 25  # vertices per color, likewise
HEAVY_SET_WORK = 1_000_000  # of the first search for one
HIGHS_IMPORT_WORK = 50_000_000  # what loading HiGHS and NumPy costs
PIVOTS_PER_SLICE = 300  # between two looks at the limits
MOST_COVER_SETS = 20_000  # independent sets that the set cover can handle
QUICK_COVER_WORK = 1_000_000  # of the first search for a cover alone; each starts in a new order
MOST_COVER_STEPS = 1_000_000  # branchings, which the certificate would have to hold

# Local search.
WALK_NOISES = 0.1, 0.3, 0.02  # chances of accepting one more conflict, taken in turn
LARGE_ORDER = 5_000  # vertices, from which the random walk does best
WALK_PASSES = 100  # which the walk needs to settle on such a graph
LARGEST_HYBRID_ORDER = 10_000  # vertices; each move of tabu search looks at all those in conflict
LOCAL_MEMORY_SHARE = 0.25  # of the limit, for the tables by vertex and color
WORK_FOR_A_THREAD = 1_000_000  # a shorter round does not repay starting one
POLL_SECONDS = 0.02  # between looks at the limits while waiting for that thread

# The chromatic number: how local search and the exact searches share the work.
CLIQUE_PASSES = 80  # for the first lower bound
CLIQUE_WORK = 200_000  # besides, so that on a small graph it is the best clique
CLIQUE_SHARE = 0.15  # of the exact searches' work, for larger cliques later
HEAD_START_WORK = 2_000_000  # of the exact searches, which settle most graphs within it
SET_UP_PASSES = 80  # what an exact search costs before its first pause
DESCENT_WORK = 300_000  # of the first turn of a local search
LONGEST_DESCENT_WORK = 20_000_000  # of a later one, which repays a second thread
SEARCH_SHARES = {"partial colorings": 2, "edge weights": 1, "tabu search": 2}
LEADER_SHARE = 6  # times as much again, for one that has just gained; it fades with the work since
GAINING_SHARE = 12  # times the work of the exact searches, while local search is gaining
STALLED_SHARE = 0.6  # the same when it is not
PATIENCE = 6  # it is gaining until it has worked this many times as long as for its last gain
FAR_APART = 2  # colors between the bounds, from which it gets
PATIENT_SHARE = 3  # this share even if it is not gaining,
PATIENT_WORK = 1000  # for so much work for each vertex times each edge,
MOST_PATIENT_WORK = 2_000_000_000  # up to some seconds,
TRIAL_WORK = 100_000_000  # once the exact searches have had this much, in case of a quick proof

# Critical subgraphs.
BALL_WORK = 300_000_000  # for trying small balls before the whole graph
MOST_VISITS = 32  # to one vertex while a conflict is moved around; a hub would make that quadratic

# Alon–Tarsi.
ORIENTATION_TRIES = 40  # before a monomial is sought exhaustively
CHEAP_COMPONENT = 12  # vertices; while one component gives zero, larger ones get no pass
LIST_COLORING_WORK = 2e8  # for showing that some lists have no coloring
COEFFICIENT_WORK = 2_000_000  # of one turn of a pass
COEFFICIENT_EFFORTS = (1, 1e8), (30, float("inf"))  # for a vertex order, and the work it then gets

# Edge coloring.
KEMPE_MOVES = 50  # per vertex and color, before the exact search takes over

# Counting.
COUNTING_WORK = 500_000  # of one turn of a method
OUTSIDER_HANDICAP = 4  # times less work, for a method that the estimates do not favor
FEW_STATES = 20_000  # in all passes together, which takes milliseconds and needs no rival
QUICK_STATES = 200_000  # likewise, for a count that is only wanted if it is quick
STATES_PER_EFFORT = 200_000  # of a pass, that pay for one more try at a narrow vertex order
MOST_EFFORT = 64  # such tries
MOST_EFFORT_IN_ALL = 10_000  # tries times vertices
WIDEST_ESTIMATED = 32  # vertices in a frontier, past which all estimates are equally hopeless
SMALL_ORDER = 12  # vertices, up to which no estimate is worth making
SMALL_BAG = 3  # neighbors, with which removing a vertex is cheap
STATES_PER_REMOVAL = 1000  # of a pass, which cost as much as that removal
WIDEST_BAG = 12  # neighbors beyond a clique, past which elimination has too many patterns
WORK_PER_PATTERN = 500  # of elimination, in Python
MOST_LISTED = 20_000  # partitions that are counted by listing them
WORK_PER_LISTED_VERTEX = 20  # of that listing
HOPELESS_WORK = 1e14  # days; backtracking that would take longer gets a handicap
HOPELESS_HANDICAP = 32  # times less work
LONG_BITS, LONG_DEGREE = 500_000, 2_000  # of a product for which FLINT repays its import
QUICKLY_FACTORED_DEGREE = 400  # past it, factoring runs in a process that can be stopped
