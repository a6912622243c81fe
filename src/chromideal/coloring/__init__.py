"""Partitions into independent sets: search and counting, with no multivariate algebra."""
