"""Character sets: the two that only libraries use, and telling one set from another."""
