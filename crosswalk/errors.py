"""Faults that stop a job. Each has a message of one line that a cataloguer can act on."""


class CrosswalkError(Exception):
    """The job could not run."""


class InputError(CrosswalkError):
    """An input is missing, unreadable or holds no record."""


class OutputError(CrosswalkError):
    """An output or a report cannot be written."""


class TableError(CrosswalkError):
    """A table is faulty. The message names the file, the line and the column."""
