"""The jobs of the command line, on `pymarc.Record` objects."""
