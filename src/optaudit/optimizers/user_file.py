"""Loads a user's optimizer from one file: Python, which is run to that end, or MATLAB."""

import ast
import hashlib
import inspect
import math
import sys
import traceback
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from optaudit.errors import InputError
from optaudit.optimizers.spec import Cost, Optimizer, Reading

_ARGUMENTS = ("f", "lower", "upper", "population", "iterations", "rng")
_USAGE = f"def optimize({', '.join(_ARGUMENTS)})"


def load_optimizer(name: str, path: Path) -> Optimizer:
    """A MATLAB program, or a Python file's `OPTIMIZER`, or else one made of its function `optimize`."""
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot read the optimizer {name}: {error.strerror}") from error
    if path.suffix == ".m":
        return _matlab().load_program(name, path.parent.resolve() / path.name)
    return _load(name, path.resolve(), source, tuple(files_of(path.resolve())[1:]))


def _matlab() -> ModuleType:
    """Found by name, so that the runs of other optimizers do not depend on its source."""
    return import_module("optaudit.optimizers.matlab.program")


def files_of(path: Path) -> list[Path]:
    """A user's optimizer, and then the files that its runs depend on. None of its code is run."""
    if path.suffix == ".m":
        return [path, *_matlab().files_beside(path)]
    files = [path.parent / name for name in _declared_files(path)]
    for file in files:
        if not file.is_file():
            raise InputError(f"{path}: FILES names {file.relative_to(path.parent)}, which is not there")
    return [path, *files]


def _declared_files(path: Path) -> list[str]:
    try:
        statements = ast.parse(path.read_bytes()).body
    except (OSError, SyntaxError, ValueError):
        return []  # Loading the file reports the error, with its place.
    for statement in reversed(statements):
        match statement:
            case ast.Assign([ast.Name("FILES")], value) | ast.AnnAssign(ast.Name("FILES"), value=value):
                return _file_names(path, value)
    return []


def _file_names(path: Path, value: ast.expr | None) -> list[str]:
    items = value.elts if isinstance(value, ast.Tuple | ast.List) else [value]
    names = [item.value for item in items if isinstance(item, ast.Constant) and isinstance(item.value, str)]
    if len(names) < len(items) or any(Path(name).is_absolute() or ".." in Path(name).parts for name in names):
        raise InputError(f'{path}: FILES must spell out names within its folder, as in FILES = ("data.txt",)')
    return names


def describe_error(error: BaseException, path: Path) -> str:
    """The file, the last of its lines that was running, and the cause."""
    lines = [
        frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)
    ]
    cause = str(error)
    if isinstance(error, SyntaxError) and error.filename == str(path):
        lines, cause = [error.lineno], error.msg
    place = f"{path}, line {lines[-1]}" if lines else str(path)
    return f"{place}: {type(error).__name__}: {cause}"


@cache
def _load(name: str, path: Path, source: bytes, other_files: tuple[Path, ...]) -> Optimizer:
    module = ModuleType(f"user_optimizer_{hashlib.sha256(source).hexdigest()[:16]}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module
    try:
        exec(compile(source, str(path), "exec", dont_inherit=True), vars(module))
    except (Exception, SystemExit) as error:
        raise InputError(describe_error(error, path)) from error
    declared = getattr(module, "OPTIMIZER", None)
    try:
        optimizer = declared if isinstance(declared, Optimizer) else _from_function(name, module)
    except InputError as error:
        raise InputError(f"{path}: {error}") from error
    return replace(optimizer, name=name, file=path, other_files=other_files, modifiers=("no_clipping",))


def _from_function(name: str, module: ModuleType) -> Optimizer:
    optimize = getattr(module, "optimize", None)
    if not callable(optimize):
        raise InputError(f"it defines no optimizer; write `{_USAGE}`")
    arguments = list(inspect.signature(optimize).parameters.values())
    if sum(argument.kind <= argument.POSITIONAL_OR_KEYWORD for argument in arguments) < len(_ARGUMENTS):
        raise InputError(f"optimize takes too few arguments; write `{_USAGE}`")
    defaults = {
        argument.name: argument.default
        for argument in arguments[len(_ARGUMENTS) :]
        if argument.kind not in (argument.VAR_POSITIONAL, argument.VAR_KEYWORD)
    }
    parameters = defaults | _mapping(module, "PARAMETERS")
    for parameter, value in parameters.items():
        if not isinstance(value, int | float):
            raise InputError(f"the parameter {parameter} needs a number as its default")
    readings = {key: _reading(key, value) for key, value in _mapping(module, "READINGS").items()}
    per_member = getattr(module, "EVALUATIONS_PER_MEMBER", None)
    if per_member is not None and not (isinstance(per_member, int | float) and 0 < per_member < math.inf):
        raise InputError(f"EVALUATIONS_PER_MEMBER must be a positive number, not {per_member!r}")

    def cost(population: int, _: Mapping[str, float]) -> Cost:
        return Cost(population, math.ceil(population * (per_member or 1)), exact=False)

    return Optimizer(
        name=name,
        title=(module.__doc__ or "").strip().partition("\n")[0].rstrip(".") or name,
        citation=str(getattr(module, "CITATION", "")),
        search=optimize,
        cost=cost if per_member else None,
        parameters=parameters,
        readings=readings,
        min_population=1,
    )


def _mapping(module: ModuleType, name: str) -> dict:
    value = getattr(module, name, {})
    if not isinstance(value, Mapping):
        raise InputError(f"{name} must be a dict, not {value!r}")
    return dict(value)


def _reading(name: str, value: object) -> Reading:
    if isinstance(value, Reading):
        return value
    if not isinstance(value, Mapping):
        raise InputError(f"the reading {name} must be a dict of parameters, not {value!r}")
    return Reading(", ".join(f"{key} = {number}" for key, number in value.items()), value)
