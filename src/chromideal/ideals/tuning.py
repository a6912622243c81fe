"""The values that choose between a basis and the zeros, and among the ways to a basis.

They change the time and the route, and never an answer.
"""

# Colors past which only plain graphs go to the search, as clauses grow with their square.
MOST_SEARCHED_COLORS = 64
# Terms of a basis that is quicker to divide by than a search, and of a polynomial too long for one.
SMALL_BASIS, LONG_POLYNOMIAL = 20_000, 2_000
# A ring with at most so many variables takes a basis if an equation has more than so many.
SMALL_RING, FEW_VARIABLES = 16, 6
# Variables past which an elimination is not tried by a basis in lex.
LARGEST_LEX_RING = 40
# Terms that the normal form modulo J(n, k) may visit before the frontier engine takes over.
LITERAL_TERMS = 20_000
# Variables for which a term counts once more, as its exponents take as long again to read.
VARIABLES_PER_TERM = 32

# Rows listed in the hope of interpolating them: by `auto`, and when `points` is asked for.
FEW_ROWS, MOST_ROWS = 400, 6_000
# Equations in the dense system that interpolates points of no symmetry, whose cost is cubic.
MOST_CONDITIONS = 6_000
# The dimension per color up to which linear algebra in a quotient ring takes about a second.
SMALL_QUOTIENT = 3_000
# Colorings of its own variables, up to which a condition gets a basis in those alone.
LOCAL_COLORINGS = 4_500
# Terms that may be expanded: of a graph polynomial, and of all that rule out single partitions.
SHORT_PRODUCT, INDICATOR_TERMS = 1 << 20, 1 << 23
# Colorings at which a polynomial is tried, to recognize a list or an edge.
MOST_TRIED = 64
# Monomials with exponents below k, up to which a power is reduced after each squaring.
MOST_WRAPPED = 3_000
# Terms of a product, up to which making it is quicker than asking whether it fits in memory.
SMALL_PRODUCT = 1_000
