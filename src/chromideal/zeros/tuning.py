"""The values that choose a way to an answer about zeros. No answer depends on them.

A row is a partition if the set is symmetric, and otherwise a coloring.
"""

# Rows that are listed before anything else is tried, at about the cost of the next way's start.
ROWS_BEFORE_CLAUSES, ROWS_BEFORE_COUNTING, ROWS_BEFORE_PROJECTING = 64, 200, 1_000
# Rows that are listed before projecting where there can be far too many to list them all.
ROWS_BEFORE_WIDE_PROJECTING = 100
# Colors in all rows of such a list together, which keeps it short on a large graph, and the rows
# that it may have beyond those, as the search for the first costs more than they do.
MOST_LISTED_COLORS, SPARE_ROWS = 400_000, 8
# Colorings that cost as much to test as one partition costs to list.
POINTS_PER_ROW = 8

# Counts that inclusion and exclusion may take: before other ways, and as the last resort.
FEW_COUNTS, MOST_COUNTS = 8, 5_000
# Colorings of the variables in the conditions that are tried one by one, likewise.
FEW_CASES, MOST_CASES = 100, 100_000

# Colorings of a polynomial's variables that are few enough to evaluate it at each.
FEW_COLORINGS = 20_000
# Variables whose partitions are few enough to go through: 7 have 877.
FEW_VARIABLES = 7
# Random colorings at which a polynomial is evaluated. One outside the ideal rarely is 0 at all.
SAMPLES = 24
# Terms, at all points together, that Python evaluates in about a second.
MOST_EVALUATED = 3_000_000
# Random namings of a partition's classes that are tried for a witness, before all are in turn.
GUESSES = 1000
# Row entries visited in writing a polynomial in the generators: a fixed part, and per term.
COMBINATION_WORK, COMBINATION_WORK_PER_TERM = 300_000, 300
# Terms of the longest generator that takes part in that, and terms of a multiple for each one that
# may lie outside the polynomial. Other multiples rarely cancel.
LONGEST_GENERATOR, TERMS_PER_STRAY = 100, 3

# Work for a decision diagram, a few seconds' worth: in the kernel, and in Python.
DIAGRAM_WORK, PYTHON_DIAGRAM_WORK = 1_500_000_000, 1_000_000
# As much for evaluating a polynomial along one, and colors in a table's rows that become one.
EVALUATION_WORK, MOST_TABLE_COLORS = 6_000_000_000, 4_000_000
# Colors past which there are no diagrams, as that of one edge grows with their square.
MOST_DIAGRAM_COLORS = 200
# Entries in the plan that carries a polynomial along a diagram, which is held in memory.
MOST_MOVES = 3_000_000

# Colorings whose basis takes about a second to interpolate: whole partitions, and any others.
FEW_POINTS, FEW_ASYMMETRIC_POINTS = 4_500, 750
# Rows and colorings of one relation among kept vertices, past which its basis is out of reach.
MOST_ROWS, MOST_POINTS = 50_000, 100_000

# CaDiCaL's conflicts in a turn, and the search's work that takes as long as a conflict or a clause.
CONFLICTS_PER_TURN, WORK_PER_CONFLICT, WORK_PER_CLAUSE = 200, 1_500, 100
# Passes over the edges in search of a clique, whose colors CaDiCaL then need not permute.
CLIQUE_PASSES = 100
# Seconds of search for one coloring, after which a walk finds further ones more cheaply.
SLOW_SECONDS = 0.003

# Partitions up to which `forced` lists them all, and needs no proof for single pairs.
FEW_PARTITIONS = 64
# Steps of the walk between two looks at how many pairs it has ruled out.
STEPS_PER_BATCH = 12
# Steps from each new coloring, which are far cheaper than the question that found it.
STEPS_PER_EXAMPLE = 2
# Doublings of the vertices for each further batch before the first look, as pairs grow in number.
DOUBLINGS_PER_BATCH = 4
# Steps that cost as much as one question. The walk ends once it needs more to rule out a pair.
STEPS_PER_QUESTION = 2
