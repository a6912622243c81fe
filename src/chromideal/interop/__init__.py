"""Output for other tools: scripts for computer algebra systems, clauses, and pictures."""
