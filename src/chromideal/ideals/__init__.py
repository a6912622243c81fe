"""The ideals of the paper, their bases, and operations on them."""
