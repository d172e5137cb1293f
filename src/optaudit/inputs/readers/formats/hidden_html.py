"""What a browser would not show of a page. Style sheets in other files are not fetched."""

import re
from collections import defaultdict
from typing import Any

_HIDING = re.compile(
    r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)"
    r"|color\s*:\s*transparent(?<!-color:transparent)(?<!-color: transparent)"
    r"|(?:font-size|opacity)\s*:\s*0(?:\.0*)?(?:px|pt|r?em|%)?\s*(?:;|!|$)|(?:left|text-indent)\s*:\s*-\d{4}",
    re.IGNORECASE,
)
# Hidden by the usual style sheets. KaTeX writes each formula twice, and the other copy keeps its structure.
_HIDDEN_CLASSES = ("sr-only", "visually-hidden", "sortkey", "d-none", "katex-html")
_NEVER_SHOWN = ("style", "head", "template", "annotation", "annotation-xml")
_SIMPLE_SELECTOR = re.compile(r"[\w.#\s>-]+")
_MOST_RULES = 50  # that end in the same name


def hidden_elements(page: Any) -> list[tuple[Any, bool]]:
    """Each with whether it keeps its place."""
    rules = _rules(page)
    hidden = []
    for element in page.iter("*"):
        style = element.get("style", "")
        if match := _HIDING.search(style):
            hidden.append((element, "display" not in match[0].lower()))
        elif element.tag in _NEVER_SHOWN or element.get("hidden") is not None:
            hidden.append((element, False))
        elif "display" not in style:
            names = _names(element)
            selected = (
                keeps for name in names for steps, keeps in rules.get(name, ()) if _selects(steps, element)
            )
            hidden += [(element, keeps) for keeps in list(selected)[:1]]
    return hidden


def _rules(page: Any) -> dict[str, list[tuple[list[set[str]], bool]]]:
    """The selectors that hide, as the names that each step needs, by a name of the last step."""
    rules = defaultdict(list, {f".{name}": [([{f".{name}"}], False)] for name in _HIDDEN_CLASSES})
    sheet = re.sub(
        r"/\*.*?(?:\*/|\Z)", "", " ".join(it.text or "" for it in page.iter("style")), flags=re.DOTALL
    )
    depth, selectors = 0, ""
    for text, brace in re.findall(r"([^{}]*)([{}]|\Z)", sheet):
        depth += 1 if brace == "{" else -1
        if brace == "{":
            selectors = text.rpartition(";")[2]
        elif depth == 0 and (match := _HIDING.search(text.strip())):  # deeper rules are for other media
            for selector in filter(_SIMPLE_SELECTOR.fullmatch, selectors.split(",")):
                steps = [set(re.findall(r"[.#]?[\w-]+", it)) for it in selector.replace(">", " ").split()]
                if steps and all(steps) and len(rules[min(steps[-1])]) < _MOST_RULES:
                    rules[min(steps[-1])].append((steps, "display" not in match[0].lower()))
    return rules


def _names(element: Any) -> set[str]:
    return {element.tag, f"#{element.get('id')}", *(f".{name}" for name in element.get("class", "").split())}


def _selects(steps: list[set[str]], element: Any) -> bool:
    ancestors = map(_names, element.iterancestors())
    return steps[-1] <= _names(element) and all(any(step <= it for it in ancestors) for step in steps[-2::-1])
