"""Compare records, and files of records."""

from crosswalk.review.diff.compare import Difference, compare_records
from crosswalk.review.diff.options import CompareOptions

__all__ = ["CompareOptions", "Difference", "compare_records"]
