"""Checks a certificate against the user's graph. Start reading at check.py."""
