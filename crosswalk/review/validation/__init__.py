"""Find the faults of records, and correct those whose correction is certain."""

from crosswalk.review.validation.validator import PROFILES, Profile, Validator

__all__ = ["PROFILES", "Profile", "Validator"]
