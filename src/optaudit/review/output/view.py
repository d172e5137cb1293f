"""The wording that the text and the page share."""

from collections import Counter, defaultdict
from itertools import groupby
from typing import Any

from optaudit.wording import counted

Result = dict[str, Any]
OMISSIONS = {"unread": "Could not read", "unchecked": "Could not check", "skipped": "Skipped"}


def findings(result: Result) -> list[list[dict[str, Any]]]:
    """Each finding's rows."""
    return [list(rows) for _, rows in groupby(result["findings"], lambda row: row["id"])]


def headline(result: Result) -> str:
    counts = Counter(rows[0]["severity"] for rows in findings(result))
    found = ", ".join(counted(n, name) if name == "note" else f"{n} {name}" for name, n in counts.items())
    line = f"{counted(result['cells_read'], 'number')} read, {result['cells_checked']} checked. "
    line += f"Findings: {found}." if found else "No findings."
    return line + (" Some cells gave no number: see below." if result["unread"] else "")


def understood(result: Result, most: int | None = None) -> dict[str, str]:
    about = result["understood"]
    known = [
        it["label"] if it["label"] in it["name"] else f"{it['label']} = {it['name']}"
        for it in about["functions"]
        if it["ids"]
    ]
    lines = {
        "Format": about["format"],
        "Layout": some(about["layouts"], most and 3, " | "),
        "Suite": ", ".join(about["suites"]) if known else "",
        "Functions": some(known, most),
        "Unknown functions": some([it["label"] for it in about["functions"] if not it["ids"]], most),
        "Optimizers": some(about["algorithms"], most) or "none is named",
        "Statistics": ", ".join(about["statistics"]),
        "Dimensions": some(list(map(str, about["dims"])), most),
        "Runs": str(about["runs"] or ""),
        "Searched for the same values": some(about["compared_with"], most),
    }
    return {name: text for name, text in lines.items() if text}


def by_reason(omissions: list[dict[str, Any]], key: str = "place") -> dict[str, list[str]]:
    places = defaultdict(list)
    for omission in omissions:
        places[omission["reason"]].append(omission[key])
    return places


def rerun_lines(rerun: dict[str, Any]) -> list[str]:
    """The settings, then the count of each optimizer's verdicts."""
    settings = [
        f"{name} {value}" + " (assumed)" * (name in rerun["assumed"])
        for name, value in rerun["settings"].items()
    ]
    lines = [
        f"Settings: {', '.join(settings)}; default parameters; each function in its usual form. "
        "A difference may come from these, or from another method of the same name."
    ]
    verdicts: dict[str, Counter[str]] = defaultdict(Counter)
    for cell in rerun["cells"]:
        if cell["verdict"] != "not_testable":
            verdicts[cell["algorithm"]][cell["verdict"].replace("_", " ")] += 1
    for name, counts in verdicts.items():
        tally = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
        lines.append(f"{name}, run as {rerun['optimizers'][name]}: {tally}.")
    return lines if verdicts else ["No cell could be rerun."]


def untested(rerun: dict[str, Any]) -> dict[str, list[str]]:
    return by_reason([cell for cell in rerun["cells"] if cell["verdict"] == "not_testable"], "cell")


def some(texts: list[str], most: int | None, separator: str = "; ") -> str:
    if most is None or len(texts) <= most + 1:
        return separator.join(texts)
    return f"{separator.join(texts[:most])} and {len(texts) - most} more"
