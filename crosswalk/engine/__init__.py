"""Loading and checking tables, running Saxon, batches and workers."""
