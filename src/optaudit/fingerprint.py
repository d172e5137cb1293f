"""Hashes of source code, which tell caches when their contents are out of date.

Modules are read, never imported. A hash depends on the modules' names and code alone: comments,
docstrings and blank lines do not count, and it is the same in every copy of a checkout.
"""

import ast
import hashlib
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

PACKAGE = "optaudit"
_ROOT = Path(__file__).resolve().parent
_STRING = rb"('''|\"\"\"|'|\")(?:\\.|[^\\])*?\2"
_STRING_OR_LINE_END = re.compile(rb"(%s)|(?:[ \t]*+(?:#[^\n]*)?\n)+" % _STRING, re.DOTALL)


def source_hash(*module_names: str, leaving_out: Iterable[str] = ()) -> str:
    """Hash these modules and all that they import from the package, also inside functions.

    The modules in `leaving_out` are not hashed, and their imports are not followed.
    """
    for name in module_names:
        if module_path(name) is None:
            raise ModuleNotFoundError(f"{name} is not a module of {PACKAGE}", name=name)
    digests = _reachable(module_names, leaving_out)
    return hashlib.sha256(repr(sorted(digests.items())).encode()).hexdigest()


def file_hash(path: Path) -> str:
    """Hash a Python file outside the package, comments and all, and what it imports from the package."""
    _, imports = _scan(path, package="")
    return hashlib.sha256(_read(path) + source_hash(*_reachable(imports)).encode()).hexdigest()


def module_path(name: str) -> Path | None:
    """The file of one of the package's modules, or None if there is no such module."""
    package, *parts = name.split(".")
    if package != PACKAGE:
        return None
    base = _ROOT.joinpath(*parts)
    return next((path for path in (base.with_suffix(".py"), base / "__init__.py") if path.is_file()), None)


def _reachable(names: Iterable[str], leaving_out: Iterable[str] = ()) -> dict[str, str]:
    digests: dict[str, str] = {}
    pending, seen = list(names), set(leaving_out)
    while pending:
        name = pending.pop()
        if name in seen:
            continue
        seen.add(name)
        if path := module_path(name):
            parent = name.rpartition(".")[0]
            digests[name], imports = _scan(path, name if path.stem == "__init__" else parent)
            pending += [parent, *imports]
    return digests


def _scan(path: Path, package: str) -> tuple[str, tuple[str, ...]]:
    return _scan_source(_read(path), package)


def _read(path: Path) -> bytes:
    return path.read_bytes().replace(b"\r\n", b"\n")  # Git may check a file out with either line ending.


@cache
def _scan_source(source: bytes, package: str) -> tuple[str, tuple[str, ...]]:
    """The hash of the code, and the names that it imports."""
    try:
        statements = list(_statements(ast.parse(source)))
    except (SyntaxError, ValueError):
        statements = []  # Whoever imports the file reports the error, with its place.
    imports = tuple(name for statement in statements for name in _imports(statement, package))
    return hashlib.sha256(_code_alone(source, statements)).hexdigest(), imports


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):
            yield child
            yield from _statements(child)


def _code_alone(source: bytes, statements: list[ast.AST]) -> bytes:
    """Cut from the text and not printed from the tree, which is slower and differs between Pythons."""
    lines = source.splitlines()
    for node in reversed(statements):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            first, last = node.lineno - 1, (node.end_lineno or node.lineno) - 1
            lines[first : last + 1] = [lines[first][: node.col_offset] + lines[last][node.end_col_offset :]]
    return _STRING_OR_LINE_END.sub(lambda found: found[1] or b"\n", b"\n".join([b"", *lines, b""]))


def _imports(node: ast.AST, package: str) -> Iterator[str]:
    """Every name that may be an imported module: `from a import b` gives both a and a.b."""
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        anchor = [package.rsplit(".", node.level - 1)[0]] if node.level else []
        module = ".".join(anchor + ([node.module] if node.module else []))
        yield module
        yield from (f"{module}.{alias.name}" for alias in node.names)
