"""Convert library catalogue records between MARC 21, UNIMARC and the Sudoc's format.

The names below are the whole public interface; the modules behind them may change.
"""

import importlib
from typing import TYPE_CHECKING

from crosswalk.errors import CrosswalkError, InputError, OutputError, TableError

if TYPE_CHECKING:
    from crosswalk.api.comparison import diff
    from crosswalk.api.conversion import convert, upgrade_210
    from crosswalk.api.files import Reader, RecordWarning, read, write
    from crosswalk.api.incoming import take_in
    from crosswalk.api.result import Result
    from crosswalk.api.validation import validate

__all__ = [
    "CrosswalkError",
    "InputError",
    "OutputError",
    "Reader",
    "RecordWarning",
    "Result",
    "TableError",
    "convert",
    "diff",
    "read",
    "take_in",
    "upgrade_210",
    "validate",
    "write",
]

# Imported on first use, so that the command does not load the jobs that it will not run.
_MODULES = {
    "Reader": "files",
    "RecordWarning": "files",
    "Result": "result",
    "convert": "conversion",
    "diff": "comparison",
    "read": "files",
    "take_in": "incoming",
    "upgrade_210": "conversion",
    "validate": "validation",
    "write": "files",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'crosswalk' has no attribute {name!r}")
        return getattr(importlib.import_module(f"crosswalk.api.{_MODULES[name]}"), name)
