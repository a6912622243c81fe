"""Exact counts of colorings, chromatic polynomials and chromatic numbers."""
