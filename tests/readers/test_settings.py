import pytest

from optaudit.inputs.readers.statements import statements_in


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("The population size used by every method was chosen to be 25.", "population 25"),
        (
            "The swarm size and the maximum number of iterations are 40 and 800.",
            "population 40, iterations 800",
        ),
        (
            "The maximum number of iterations, search agents and runs for all were set to 900, 45 and 21.",
            "iterations 900, population 45, runs 21",
        ),
        ("We keep the number of iterations (700) and populations (60).", "population 60, iterations 700"),
        ("The number of evaluations (FEs), which ends a run, was not fixed.", ""),
        ("The number of evaluations (FEs), our limit, is set to 10,000 × D.", "evaluations 10000*D"),
        ("A run stops as the number of function evaluations reaches 50,000.", "evaluations 50000"),
        ("Each method is implemented 25 times.", "runs 25"),
        ("We made 40 optimization runs of 10, 000 iterations.", "runs 40, iterations 10000"),
        ("The population shrinks while the crossover rate is set to 20.", ""),
        ("Most of the gain comes in the first 50 iterations.", ""),
        ("Herds have 10 to 35 individuals.", ""),
    ],
)
def test_settings_in_sentences(sentence, expected):
    assert ", ".join(f"{it.topic} {it.value}" for it in statements_in(sentence, "prose")) == expected


def test_a_bare_word_counts_in_a_table_alone():
    assert [it.value for it in statements_in("ITERATIONS 200 200", "label")] == [200]
    assert not statements_in("Iterations 200 400 600", "prose")


@pytest.mark.parametrize(
    ("sentence", "said"),
    [
        ("All results in the table are again normalised to [0, 1].", True),
        ("We report the normalized mean results.", True),
        ("The distances between members are normalised in each iteration.", False),
    ],
)
def test_normalised_results(sentence, said):
    assert any(it.topic == "normalised" for it in statements_in(sentence, "prose")) == said
