"""Turn findings and differences into CSV, Excel and HTML reports."""

from crosswalk.review.reports.reports import Reports, open_reports

__all__ = ["Reports", "open_reports"]
