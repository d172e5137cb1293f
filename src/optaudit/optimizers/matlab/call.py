"""How a MATLAB program is called: read from its signature, or from the line that a user wrote."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from optaudit.errors import InputError
from optaudit.optimizers.matlab.source import call_file, code_of
from optaudit.wording import listed

# Names that programs give to each argument, in lower case and without underscores. The first match counts.
_COUNT = r"(n|no|num|number|numberof|noof|max|maximum|maxnum|total|size)?"
_OF = r"(s|no|sno|num|snum|number|snumber|count|size|max|smax)?"
_NAMES = {
    "lower": r"lb|low(er)?(b|bounds?|limit)?|lbound|down|(x|var|vr|pop)min|min(x|var)|xl|l",
    "upper": r"ub|up(per)?(b|bounds?|limit)?|ubound|high|(x|var|vr|pop)max|max(x|var)|xu|u",
    "objective": r"f|fhd|fobj|fname|fhandle|(obj|objective|cost|fit|fitness)(f|fn|fcn|func?|function)?"
    r"|(fn|fcn|func?|function)(obj|name|handle)|\w*(fcn|func?|functions?)|fn",
    "evaluations": rf"{_COUNT}(n?fe|n?fes|n?f?eval|fun(c|ction)?eval|(fun(c|ction)?)?evaluation|ffe){_OF}",
    "iterations": rf"{_COUNT}(t|it|ite|itr|iter|iteration|gen|generation|cycle|epoch){_OF}"
    r"|miter|gmax|maxg|mcn|tf",
    "population": rf"{_COUNT}(pop|population|(search)?agent|particle|swarm|individual|member){_OF}|n|np|ps",
    "dim": rf"{_COUNT}(dim|dimension|var|variable){_OF}|d|nd|problemsize",
}
_USUAL_ORDER = ("population", "iterations", "lower", "upper", "dim", "objective")
# These letters mean other things too: DBO's lower and upper bounds are c and d.
_WEAK_NAMES = ("d", "n", "t")
_SIGNATURE = re.compile(r"\s*function\b\s*(?:(\[[^\]]*\]|\w+)\s*=)?\s*\w+[ \t]*(?:\(([^)]*)\))?")
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_PARAMETER = re.compile(rf"\s*([A-Za-z]\w*)\s*=\s*({_NUMBER})\s*[;,\n]")
_CALL = re.compile(r"\s*(?:(\[[^\]]*\]|\w+)\s*=)?\s*[^\s(=]+\s*\((.*)\)\s*;?\s*", re.DOTALL)
_BRANCH = re.compile(r"\b(if|for|while|switch|try|function)\b")


@dataclass(frozen=True)
class ProgramCall:
    arguments: str
    """MATLAB's text, in terms of the keys of _NAMES and the parameters."""
    outputs: int
    parameters: Mapping[str, float] = field(default_factory=dict)
    counter: str = ""
    """The global variable in which the program expects its objective to count evaluations, if any."""

    def takes(self, argument: str) -> bool:
        return re.search(rf"\b{argument}\b", self.arguments) is not None


def read_call(program: Path) -> ProgramCall:
    code = code_of(program)
    signature = _SIGNATURE.match(code.replace("...", "   "))
    if not signature:
        raise InputError(
            f"{program}: it is a script, so its settings and its objective are built in. Name the file with "
            "the optimizer's function, which begins like `function [score, position, curve] = "
            "f(N, T, lb, ub, dim, fobj)`"
        )
    outputs, names = (re.findall(r"[\w~]+", part or "") for part in signature.groups())
    # To ask for an output that the program never sets would be an error.
    while outputs and not re.search(rf"\b{outputs[-1]}\b", code[signature.end() :]):
        outputs.pop()
    if call_file(program).is_file():
        return _written_call(call_file(program), len(outputs), _counter(code))
    roles = _roles(program, names)
    _refuse_overwritten(program, code, signature.end(), dict(zip(names, roles, strict=False)))
    return ProgramCall(", ".join(roles), len(outputs), counter=_counter(code))


def _role(name: str) -> str | None:
    key = name.replace("_", "").lower()
    return next((role for role, pattern in _NAMES.items() if re.fullmatch(pattern, key)), None)


def _roles(program: Path, names: list[str]) -> list[str]:
    names = [name for name in names if name != "varargin"]
    roles = [_role(name) for name in names]
    if len(names) == len(_USUAL_ORDER) and (usual := _in_usual_order(names, roles)):
        return usual
    needed = {"objective", "lower", "upper", "population"}
    known = [role for role in roles if role]
    has_budget = "iterations" in known or "evaluations" in known
    if len(set(known)) == len(names) and needed <= set(known) and has_budget:
        return known
    unknown = [name for name, role in zip(names, roles, strict=True) if not role or roles.count(role) > 1]
    if not unknown and "objective" not in known:
        raise InputError(
            f"{program}: it takes no objective, so its problem is built in. Only a function that is given "
            "one can be run, such as `f(N, T, lb, ub, dim, fobj)`"
        )
    lacking = sorted(needed - set(known)) + ["iterations"] * (not has_budget)
    doubt = f"what to pass as {listed(unknown, None)}" if unknown else f"how to set {listed(lacking)}"
    example = ", ".join(
        "?" if name in unknown else str(role) for name, role in zip(names, roles, strict=True)
    )
    raise InputError(
        f"{program}: its signature does not tell {doubt}. Write the call into {call_file(program).name} "
        f"beside it, as in `{program.stem}({example})`, with numbers and any of {', '.join(_NAMES)}"
    )


def _in_usual_order(names: list[str], roles: list[str | None]) -> list[str] | None:
    """The usual order, unless a name speaks against it."""
    usual = list(_USUAL_ORDER)
    if roles[1] == "evaluations":
        usual[1] = "evaluations"
    if None not in roles and len(set(roles)) == len(roles):
        return None
    for name, role, expected in zip(names, roles, usual, strict=True):
        is_explained = name.lower() in _WEAK_NAMES and (roles.count(role) > 1 or name.lower() == "d")
        if role not in (None, expected) and not is_explained:
            return None
    return usual


def _refuse_overwritten(program: Path, code: str, start: int, roles: dict[str, str]) -> None:
    """Such a program would run, and quietly give the results of other settings."""
    branch = _BRANCH.search(code, start)
    opening = re.compile(rf"(?:^|[;,])[ \t]*(\w+)[ \t]*=[ \t]*({_NUMBER})[ \t]*(?=[;,\n])", re.MULTILINE)
    for found in opening.finditer(code, start, branch.start() if branch else len(code)):
        if found[1] in roles:
            line = code.count("\n", 0, found.end()) + 1
            raise InputError(
                f"{program}, line {line}: its settings are built in: it replaces the argument {found[1]} by "
                f"{found[2]}. To run it all the same, write `{program.stem}({', '.join(roles.values())})` "
                f"into {call_file(program).name} beside it"
            )


def _counter(code: str) -> str:
    declared = (name for line in re.findall(r"\bglobal\b([\w \t]+)", code) for name in line.split())
    for name in declared:
        is_raised = re.search(rf"\b{name}\s*(\+=|\+\+|=\s*({name}\s*\+|\w+\s*\+\s*{name}\b))", code)
        if _role(name) == "evaluations" and "max" not in name.lower() and not is_raised:
            return name
    return ""


def _written_call(path: Path, outputs: int, counter: str) -> ProgramCall:
    text, parameters = code_of(path).replace("...\n", " "), {}
    while parameter := _PARAMETER.match(text):
        parameters[parameter[1]], text = float(parameter[2]), text[parameter.end() :]
    found = _CALL.fullmatch(text)
    if not found or "?" in found[2]:
        raise InputError(f"{path}: it must hold one call, such as `{path.stem}({', '.join(_USUAL_ORDER)})`")
    if taken := sorted(parameters.keys() & _NAMES.keys()):
        raise InputError(f"{path}: {taken[0]} comes from the run's settings, and cannot be a parameter")
    asked = len(re.findall(r"[\w~]+", found[1])) if found[1] else outputs
    call = ProgramCall(found[2].replace("\n", " "), asked, parameters, counter)
    if not call.takes("objective"):
        raise InputError(f"{path}: the call must pass `objective`")
    return call
