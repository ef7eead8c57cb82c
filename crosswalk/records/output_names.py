"""The names of the files that go with an output: numbered parts, and records set aside."""

import os
import re
from pathlib import Path

_SET_ASIDE = re.compile(r"(.+)\.(?:rejected\.(?:xml|csv)|unreadable\.(?:mrc|xml|mrk|json|txt))")


def is_set_aside_file(path: Path) -> bool:
    return _SET_ASIDE.fullmatch(path.name) is not None


def is_set_aside_for(path: Path, output: Path) -> bool:
    found = _SET_ASIDE.fullmatch(path.name)
    return bool(found and _same_name(path.with_name(found[1]), output))


def part_path(output: Path, number: int) -> Path:
    """`out.mrc.gz` gives `out.part001.mrc.gz`."""
    stem, extension = _split_name(output)
    return output.with_name(f"{stem}.part{number:03}{extension}")


def is_part_of(path: Path, output: Path) -> bool:
    numbers = re.findall(r"\.part(\d{3,9})", path.name)
    return bool(numbers) and _same_name(path, part_path(output, int(numbers[-1])))


def _split_name(path: Path) -> tuple[str, str]:
    extension = "".join(path.suffixes[-2:]) if path.suffix.lower() == ".gz" else path.suffix
    return path.name.removesuffix(extension), extension


def _same_name(left: Path, right: Path) -> bool:
    first, second = (os.path.normcase(path.parent.resolve() / path.name) for path in (left, right))
    return first == second
