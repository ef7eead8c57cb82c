"""Arguments, progress and the summary."""
