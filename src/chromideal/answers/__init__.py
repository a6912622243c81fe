"""The questions that users ask, and their answers in the users' own labels."""
