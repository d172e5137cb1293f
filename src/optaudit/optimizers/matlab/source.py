"""The text of a MATLAB program, and the files that belong to it. None of its code is run."""

import codecs
import re
from functools import cache
from pathlib import Path

from optaudit.errors import InputError

CALL_SUFFIX = ".call"
_ALWAYS_TAKEN = (".m", ".mat", ".txt", ".dat")
_BLOCK_COMMENT = re.compile(r"^[ \t]*[%#]\{[ \t]*$.*?^[ \t]*[%#]\}[ \t]*$", re.MULTILINE | re.DOTALL)
# After a name, a bracket or a dot, an apostrophe transposes.
_STRING = r"""(?<![\w)\]}.'])'(?:[^'\n]|'')*'|"[^"\n]*\""""
_STRING_OR_COMMENT = re.compile(rf"({_STRING}|\.\.\.(?=.*$))|(?<=\.\.\.).+|[%#].*", re.MULTILINE)


def text_of(path: Path) -> str:
    """A file's text. MATLAB saves in the system's encoding, but outside ASCII there are only words."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot read it: {error.strerror}") from error
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return re.sub(r"\r\n?", "\n", content.decode("utf-16" if is_wide else "utf-8-sig", errors="replace"))


def code_of(path: Path) -> str:
    """The text without comments. Every line keeps its number."""
    return _without_comments(text_of(path))


@cache
def _without_comments(text: str) -> str:
    text = _BLOCK_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    return _STRING_OR_COMMENT.sub(lambda found: found[1] or "", text)


def files_beside(program: Path) -> list[Path]:
    """Its folder's code and data, the subfolders that MATLAB searches, and what that code names in quotes."""
    entries = sorted(program.parent.glob("[!.]*"))
    code = "\n".join(code_of(entry) for entry in entries if entry.suffix == ".m" and entry.is_file())
    strings = (string[1:-1] for string in re.findall(_STRING, code))
    named = {part for string in strings for part in re.split(r"[/\\]", string)}
    named.update(re.findall(r"\b(?:addpath|load)[ \t]+(?:\./)?([\w.-]+)", code))
    files = []
    for entry in entries:
        if not entry.is_dir():
            if entry.suffix in _ALWAYS_TAKEN or entry.name in named or entry == call_file(program):
                files.append(entry)
        elif entry.name in named or entry.name == "private" or entry.name.startswith(("@", "+")):
            files += sorted(entry.rglob("[!.]*"))
    return [file for file in files if file.is_file() and file != program]


def call_file(program: Path) -> Path:
    """Where a user may say how the program is called."""
    return program.with_suffix(CALL_SUFFIX)
