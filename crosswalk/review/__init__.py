"""Diff, validation and reports."""
