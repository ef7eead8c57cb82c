"""Containers, character sets and detection."""
