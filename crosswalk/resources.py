"""Where the built-in tables and stylesheets are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries both folders inside the package; a checkout has them beside it.
_ROOT = PACKAGE if (PACKAGE / "xslt").is_dir() else PACKAGE.parent
MAPPINGS = _ROOT / "mappings"
XSLT = _ROOT / "xslt"
