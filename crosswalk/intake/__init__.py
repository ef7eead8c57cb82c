"""Matching and merging incoming records."""
