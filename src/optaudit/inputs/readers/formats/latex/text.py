"""The text that a piece of LaTeX prints."""

import re
from functools import lru_cache

from pylatexenc import latex2text, latexwalker, macrospec

_TABULAR = r"(?:tabular[*xy]?|longtable|tabu|(?:long)?tblr|array|NiceTabular|xltabular|supertabular)"
GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,2000}\}"
_PLACE_OR_WIDTH = r"\[[^\]]{0,20}\]|\{[\d.]*\\\w+\}|\{[\d.]+\w\w\}"
BEGIN = rf"\\begin ?\{{{_TABULAR}\}}(?:\s*(?:{_PLACE_OR_WIDTH}))*\s*(?:{GROUP})?"
END = rf"\\end ?\{{{_TABULAR}\}}"
_RULES = re.compile(
    r"\\(?:(?:top|mid|bottom)rule|hline|hdashline|addlinespace|end(?:first)?head|end(?:last)?foot)\b(?:\[[^\]]{0,20}\])?"
    rf"|\\(?:cmidrule|cline|hhline|noalign|Xhline)(?:\[[^\]]{{0,20}}\])?(?:\([^)]{{0,20}}\))?\s*{GROUP}"
    rf"|\\specialrule(?:{GROUP}){{3}}"
)
_LONGEST_CELL = 2000

# Macro -> its arguments, and the text that stands for it.
_MACROS = {
    "multicolumn": ("{{{", "%(3)s"),
    "multirow": ("[{[{[{", "%(6)s"),
    "textcolor": ("[{{", "%(3)s"),
    "rotatebox": ("[{{", "%(3)s"),
    "textsuperscript": ("{", "^%(1)s"),
    "rule": ("[{{", ""),
    "raisebox": ("{[[{", "%(4)s"),
    "scalebox": ("{[{", "%(3)s"),
    "colorbox": ("[{{", "%(3)s"),
    "parbox": ("[{{", "%(3)s"),
    "makebox": ("[[{", "%(3)s"),
    "diagbox": ("[{{", ""),
    "fontsize": ("{{", ""),
    "footnote": ("[{", ""),
    "footnotemark": ("[", ""),
    "hspace": ("*{", ""),
    "vspace": ("*{", ""),
    "tnote": ("{", ""),
    "cite": ("[{", ""),
    "citep": ("[{", ""),
    "textminus": ("", "-"),
    "textpm": ("", "±"),
    **dict.fromkeys(("makecell", "shortstack", "thead", "num", "tablenum"), ("[{", "%(2)s")),
    **dict.fromkeys(
        ("textbf", "mathbf", "bm", "boldsymbol", "underline", "uline", "textsubscript"), ("{", "%(1)s")
    ),
    **dict.fromkeys(
        ("mathit", "mathrm", "mbox", "textsf", "texttt", "ensuremath", "textnormal"), ("{", "%(1)s")
    ),
    **dict.fromkeys(
        ("cellcolor", "rowcolor", "color", "phantom", "hphantom", "vphantom", "label", "caption"), ("[{", "")
    ),
    **dict.fromkeys(
        ("bf", "bfseries", "boldmath", "it", "rm", "centering", "small", "footnotesize"), ("", "")
    ),
    **dict.fromkeys(
        ("scriptsize", "tiny", "normalsize", "selectfont", "itshape", "strut", "xspace"), ("", "")
    ),
    **dict.fromkeys(("raggedright", "raggedleft", "arraybackslash", "scriptstyle", "displaystyle"), ("", "")),
}
_PARSING = latexwalker.get_default_latex_context_db()
_PARSING.add_context_category(
    "tables", [macrospec.MacroSpec(name, arguments) for name, (arguments, _) in _MACROS.items()], prepend=True
)
_WRITING = latex2text.get_default_latex_context_db()
_WRITING.add_context_category(
    "tables", [latex2text.MacroTextSpec(name, text) for name, (_, text) in _MACROS.items()], prepend=True
)
_CONVERTER = latex2text.LatexNodes2Text(latex_context=_WRITING)


def is_known(macro: str) -> bool:
    return _WRITING.get_macro_spec(macro) is not None


def has_unknown_macro(source: str) -> bool:
    return not all(map(is_known, re.findall(r"\\([A-Za-z]+)", _without_frames(source))))


def _without_frames(source: str) -> str:
    return re.sub(rf"{BEGIN}|{END}|\\\\(?:\[[^\]]{{0,30}}\])?|\\newline", " ", _RULES.sub("", source)).strip()


@lru_cache(maxsize=2**12)
def cell_text(source: str) -> str:
    """The source itself, if it cannot be told what it prints."""
    if len(source) > _LONGEST_CELL or not re.search(r"[\\{$~]", source):
        return source.replace("---", "—").replace("--", "–")
    source = re.sub(r"(\\multirow\s*\{[^{}]*\})\*", r"\1{*}", _without_frames(source))
    # An author's own macro is harmless around a whole cell. Elsewhere it may be a sign or an exponent.
    inner = re.sub(r"^\\[A-Za-z]+(?=\{[^{}]*\}$)", "", source)
    # To siunitx, 1.23(4) is 1.23 ± 0.04.
    if has_unknown_macro(inner) or re.search(r"\\num\{[^{}]*\(", source):
        return source
    try:
        nodes = latexwalker.LatexWalker(source, latex_context=_PARSING).get_latex_nodes()[0]
        return str(_CONVERTER.nodelist_to_text(nodes))
    except Exception:  # pylatexenc fails in many ways on a macro that lacks its arguments
        return source


def running_text(source: str) -> str:
    """Roughly and quickly: enough to find what a caption or a paragraph states."""
    source = re.sub(
        r"\\(?:cite\w*|\w*ref|label|begin|end|includegraphics|[hv]space)\*?(?:\[[^\]]{0,99}\])?\{[^{}]{0,200}\}",
        " ",
        source,
    )
    for macro, sign in {
        r"\times": "×",
        r"\cdot": "×",
        r"\pm": "±",
        r"\log": "log",
        r"\,": "",
        r"\%": "%",
        r"\_": "_",
    }.items():
        source = source.replace(macro, sign)
    return re.sub(r"\\[A-Za-z]+\*?|\\.|[{}$]", "", source.replace("~", " ").replace("\\ ", " "))
