"""Certificates for answers: the producers, and a checker that shares no code with any search."""
