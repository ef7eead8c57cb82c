"""How a comparison was made, in sentences: a reader must know what "no difference" leaves out."""

from crosswalk.language import Language, text
from crosswalk.review.diff.job import Diff
from crosswalk.review.diff.pairing import key_name
from crosswalk.review.display import FORMAT_NAMES


def remarks(diff: Diff, language: Language) -> list[str]:
    sentences = []
    if diff.key:
        key = text("diff-key-position", language) if diff.key == "position" else key_name(diff.key)
        sentences.append(text("diff-paired-by", language, key=key))
    totals = diff.summary.totals
    paired = totals["diff-identical"] + totals["diff-different"]
    if totals["diff-left-only"] and totals["diff-right-only"] and not paired:
        sentences.append(text("diff-nothing-paired", language))
    ways = [
        f"{FORMAT_NAMES[source]} → {FORMAT_NAMES[target]} ({count})"
        for (source, target), count in diff.conversions.items()
    ]
    if ways:
        sentences.append(text("diff-converted", language, ways=", ".join(ways)))
    options = diff.options
    ignored = list(options.ignore)
    if not options.strict:
        ignored += ["005", text("diff-ignored-lengths", language)]
    if options.ignore_punctuation:
        ignored.append(text("diff-ignored-punctuation", language))
    if options.ignore_case:
        ignored.append(text("diff-ignored-case", language))
    if ignored:
        sentences.append(text("diff-ignored", language, places=", ".join(dict.fromkeys(ignored))))
    return sentences
