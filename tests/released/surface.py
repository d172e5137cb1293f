"""Describe what a program may rely on. release-1.json holds what commit 6fa9c60 gave for these functions."""

import argparse
import inspect
from importlib import import_module

import optaudit

MODULES = [
    *(f"engine.{name}" for name in ("compile", "search", "random", "maths")),
    *(f"optimizers.{name}" for name in ("steps", "spec", "registry", "run")),
    "problems.catalogue",
]
COMMANDS = ["check", "deposit", "list", "new", "reproduce", "run", "verify"]
TABLE = "Function,Statistic,GWO\nF1,Mean,-5.0\nF1,Std,1.0\nF16,Mean,-1.0316\nF16,Std,oops\n"
CHECK_OPTIONS = {"suite": "classical", "runs": 5, "dim": 5, "population": 5, "iterations": 5, "rerun": True}
RUNS = [
    {"algorithm": "GWO", "problem": "classical:F1"},
    {"algorithm": "GWO", "problem": "classical:F16", "seed": 7, "set": {"a_start": 1.5}},
    {"algorithm": "PSO", "problem": "classical:F1", "dim": 5, "reading": "cap_6", "shift": 0.1},
    {"algorithm": "SLOA", "problem": "classical:F7", "iterations": None, "evaluations": 333},
    {"algorithm": "LBO", "problem": "classical:F9", "reading": "matlab"},
]


def parameters(thing):
    """Name, kind and default of each, or None for a constant."""
    try:
        found = inspect.signature(getattr(thing, "function", thing)).parameters.values()
    except (TypeError, ValueError):
        return None
    plain = (int, float, str, tuple, type(None))
    return [
        f"{it.name} {it.kind.name}"
        + ("" if it.default is it.empty else f" ={it.default!r}" if isinstance(it.default, plain) else " =")
        for it in found
    ]


def python_names(everything=False):
    """Each public name with its parameters. With `everything`, also those that a module imports."""
    things = {name: getattr(optaudit, name) for name in ("InputError", "check", "problem", "run")}
    for path in MODULES:
        module = import_module(f"optaudit.{path}")
        for name, thing in vars(module).items():
            home = getattr(getattr(thing, "function", thing), "__module__", None)
            if not name.startswith("_") and (everything or home == module.__name__):
                things[f"{path}.{name}"] = thing
    things["a problem"] = type(optaudit.problem("classical:F1"))
    for name, thing in list(things.items()):
        if inspect.isclass(thing) and thing.__module__.startswith("optaudit"):
            owners = [it for it in thing.__mro__ if it.__module__.startswith("optaudit")]
            members = {it for owner in owners for it in (*vars(owner), *inspect.get_annotations(owner))}
            things |= {f"{name}.{it}": getattr(thing, it, None) for it in members if not it.startswith("_")}
    # Users get a problem, and never make one.
    things["a problem"] = None
    return {name: parameters(things[name]) for name in sorted(things)}


def flags():
    """Of each command: each flag, and each flag with each of its choices."""
    found = {}
    for name in COMMANDS:
        import_module(f"optaudit.commands.{name}").configure(parser := argparse.ArgumentParser())
        found[name] = sorted(
            f"{flag} {choice}".strip()
            for action in parser._actions
            for flag in action.option_strings or [action.dest]
            for choice in ("", *(action.choices or ()))
        )
    return found


def keys(value, path=""):
    if isinstance(value, dict):
        return {it for name in value for it in (f"{path}{name}", *keys(value[name], f"{path}{name}."))}
    return {it for item in value for it in keys(item, path)} if isinstance(value, list) else set()


def check_keys(folder):
    (folder / "table.csv").write_text(TABLE)
    return sorted(keys(optaudit.check(folder / "table.csv", **CHECK_OPTIONS)))


def seeded_run(settings):
    result = optaudit.run(**{"population": 10, "iterations": 20, "runs": 2} | settings)
    return {"values": result["values"], "evaluations": result["evaluations"], "keys": sorted(result)}
