"""The wording that the text and the page share."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from optaudit.inputs.readers.grid import Omission
from optaudit.review.result import Rerun, Review
from optaudit.wording import counted


def headline(review: Review) -> str:
    counts = Counter(placed.finding.severity for placed in review.findings)
    found = ", ".join(counted(n, name) if name == "note" else f"{n} {name}" for name, n in counts.items())
    line = f"{counted(len(review.values), 'number')} read, {review.cells_checked} checked. "
    line += f"Findings: {found}." if found else "No findings."
    return line + (" Some cells gave no number: see below." if review.unread else "")


def understood(review: Review, most: int | None = None) -> dict[str, str]:
    about = review.understood
    known = [
        it.label if it.label in it.name else f"{it.label} = {it.name}" for it in about.functions if it.ids
    ]
    lines = {
        "Format": about.format,
        "Layout": some(about.layouts, most and 3, " | "),
        "Suite": ", ".join(about.suites) if known else "",
        "Functions": some(known, most),
        "Unknown functions": some([it.label for it in about.functions if not it.ids], most),
        "Optimizers": some(about.algorithms, most) or "none is named",
        "Statistics": ", ".join(about.statistics),
        "Dimensions": some(list(map(str, about.dims)), most),
        "Runs": str(about.runs or ""),
        "Searched for the same values": some(about.compared_with, most),
    }
    return {name: text for name, text in lines.items() if text}


def omissions(review: Review) -> dict[str, dict[str, list[str]]]:
    """The places that were left out, by heading and reason."""
    lists = {"Could not read": review.unread, "Could not check": review.unchecked, "Skipped": review.skipped}
    return {heading: _by_reason(left_out) for heading, left_out in lists.items()}


def _by_reason(left_out: Iterable[Omission]) -> dict[str, list[str]]:
    places = defaultdict(list)
    for omission in left_out:
        places[omission.reason].append(omission.place)
    return places


def rerun_lines(rerun: Rerun) -> list[str]:
    """The settings, then the count of each optimizer's verdicts."""
    settings = [
        f"{name} {value} (assumed)" if name in rerun.assumed else f"{name} {value}"
        for name, value in rerun.settings.items()
    ]
    lines = [
        f"Settings: {', '.join(settings)}; default parameters; each function in its usual form. "
        "A difference may come from these, or from another method of the same name."
    ]
    verdicts: dict[str, Counter[str]] = defaultdict(Counter)
    for cell in rerun.cells:
        if cell.verdict != "not_testable":
            verdicts[cell.value.algorithm][cell.verdict.replace("_", " ")] += 1
    for name, counts in verdicts.items():
        tally = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
        lines.append(f"{name}, run as {rerun.optimizers[name]}: {tally}.")
    return lines if verdicts else ["No cell could be rerun."]


def untested(rerun: Rerun) -> dict[str, list[str]]:
    return _by_reason(
        Omission(it.value.place, it.reason) for it in rerun.cells if it.verdict == "not_testable"
    )


def some(texts: list[str], most: int | None, separator: str = "; ") -> str:
    if most is None or len(texts) <= most + 1:
        return separator.join(texts)
    return f"{separator.join(texts[:most])} and {len(texts) - most} more"
