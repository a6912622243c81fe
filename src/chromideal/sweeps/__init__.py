"""Streams of graphs, and resumable searches over all that geng generates."""
