"""Generators or points in, a basis or a membership out."""
