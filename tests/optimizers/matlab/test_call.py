"""What is told from a program's text. None of this needs Octave."""

import pytest

from optaudit.cli import main
from optaudit.errors import InputError
from optaudit.optimizers.matlab.call import read_call
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.user_file import files_of

USUAL = "population, iterations, lower, upper, dim, objective"


@pytest.mark.parametrize(
    ("signature", "arguments", "outputs"),
    [
        ("[a, b, c] = f(N, T, lb, ub, dim, fobj)", USUAL, 2),
        ("[a b]=f(whales, M, c, d, dim, fobj)", USUAL, 2),
        ("a = f(npop, maxit, Xmin, Xmax, N, objfun)", USUAL, 1),
        ("[a, ... it's the score\n b] = f(N, T, ... more\n lb, ub, dim, fobj, varargin) % (x, y)", USUAL, 2),
        ("f(T, N, ub, lb, dim, fobj)", "iterations, population, upper, lower, dim, objective", 0),
        ("a = f(objfunc, dim, lb, ub, tmax, N)", "objective, dim, lower, upper, iterations, population", 1),
        ("a = f(nPop, Max_NFE, VarMin, VarMax, nVar, fobj)", USUAL.replace("iterations", "evaluations"), 1),
        ("a = f(CostFunction, lb, ub, MaxIt, NP)", "objective, lower, upper, iterations, population", 1),
    ],
)
def test_reads_the_arguments_from_the_signature(program, signature, arguments, outputs):
    call = read_call(program("a = 1; b = 2;", signature))
    assert (call.arguments, call.outputs) == (arguments, outputs)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("% function f(x)\n%{\nfunction g(x)\n%}\nclear all\nN = 30;", "it is a script"),
        ("", "it is a script"),
        ("function demo\nN = 30;", "takes no objective"),
        ("function f(N, T, lb, ub, dim, fobj, alpha)", r"pass as alpha\. .* mine\.call .*objective, \?\)"),
        ("function f(steps, N, lb, ub, dim, fobj)", "what to pass as steps"),
        ("function f(fobj, lb, ub)", "how to set population and iterations"),
        ("function f(N, T, lb, ub, dim, fobj)\n% N = 1;\nx = 1; T = 500;\n", "line 3: .* argument T by 500"),
    ],
)
def test_refuses_what_it_cannot_call(tmp_path, text, message):
    (tmp_path / "mine.m").write_text(text)
    with pytest.raises(InputError, match=rf"mine\.m.*{message}"):
        get_optimizer("mine", tmp_path / "mine.m")


def test_a_default_is_no_built_in_setting(program):
    assert read_call(program("if nargin < 2\n  T = 500;\nend")).arguments == USUAL


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("N = 3", "one call"),
        ("f(objective, ?)", "one call"),
        ("f(dim)", "objective"),
        ("dim = 2; f(dim)", "dim"),
    ],
)
def test_refuses_a_bad_line_of_configuration(program, line, message):
    path = program("")
    path.with_suffix(".call").write_text(line)
    with pytest.raises(InputError, match=rf"mine\.call: .*{message}"):
        read_call(path)


@pytest.mark.parametrize(("body", "counter"), [("global NFE x", "NFE"), ("global NFE\nNFE = NFE + 1;", "")])
def test_counts_in_a_global_only_if_the_program_does_not(program, body, counter):
    assert read_call(program(body)).counter == counter


def test_the_fingerprint_follows_what_lies_beside_the_program(program, tmp_path):
    path = program("addpath('./lib'); x = csvread('weights.csv'); % 'results'")
    taken = ["helper.m", "lib/deep/step.m", "private/own.m", "weights.csv"]
    for name in [*taken, "table_1.csv", "results/old.m"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("1")
    assert files_of(path) == [path, *(tmp_path / name for name in taken)]
    prints = {get_optimizer("mine", path).fingerprint}
    for name in [*taken, "table_1.csv"]:
        (tmp_path / name).write_text("2")
        prints.add(get_optimizer("mine", path).fingerprint)
    assert len(prints) == 1 + len(taken)


@pytest.mark.parametrize("command", [["run", "mine", "classical:F1", "--file"], ["probe"]])
def test_without_octave_there_is_one_message(program, monkeypatch, capsys, tmp_path, command):
    monkeypatch.setenv("OPTAUDIT_OCTAVE", str(tmp_path / "absent"))
    assert main([*command, str(program(""))]) == 2
    assert capsys.readouterr().err.count("need GNU Octave") == 1
