from tests.intake.files import take  # noqa: F401
