"""Every form of output leads with the conclusion."""

import re

import pytest
from lxml import html

from optaudit.cli import main

HEADER = "Function,Algorithm,Mean,Std\n"
SOUND = (
    HEADER
    + "Sphere,A,1.51,0.52\nAckley,A,2.53,0.54\nStep,A,3.55,0.56\nGriewank,A,4.57,0.58\nRastrigin,A,5.59,0.61"
)
FAULTY = SOUND.replace("1.51,", "1.51e-20,").replace("2.53,", "2.53e-9,")


@pytest.fixture
def printed(table, capsys):
    def run(text, *options):
        main(["check", str(table(text)), *options])
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize(
    ("text", "sentence"),
    [(SOUND, "No findings"), (FAULTY, "2 results cannot be true as printed: A on Sphere and Ackley.")],
)
def test_the_conclusion_comes_first(printed, tmp_path, text, sentence):
    console = " ".join(printed(text, "--html", str(tmp_path / "page.html")).split())
    assert console.partition("table.csv: ")[2].startswith(sentence)
    assert html.parse(tmp_path / "page.html").xpath("//main/p")[0].text.startswith(sentence)
    assert printed(text, "--format", "review").partition("## Conclusion\n\n")[2].startswith(sentence)


def test_findings_of_one_cause_are_one_entry_with_the_arithmetic_folded(printed, tmp_path):
    assert printed(FAULTY, "--html", str(tmp_path / "page.html")).count("IMPOSSIBLE") == 1
    (entry,) = html.parse(tmp_path / "page.html").xpath("//article")
    assert "times too large" in entry.xpath("div/p")[0].text
    assert all("√" not in paragraph.text_content() for paragraph in entry.xpath("div/p"))
    assert "√" in entry.xpath("div/details[not(@open)]")[0].text_content()


def test_a_review_asks_numbered_questions(printed):
    review = printed("Table 4. Results\n" + FAULTY + "\nRosenbrock,A,2.1,-0.3", "--format", "review")
    questions = re.findall(r"^\d+\. (.*)", review, re.MULTILINE)
    assert len(questions) == 2
    assert all("Table 4, cell" in it and "?" in it and "What would settle it" in it for it in questions)
    assert "Of 12 numbers checked, 7 met every check" in review
    assert "(--" not in review


def test_a_review_keeps_labels_as_text(printed):
    review = printed(HEADER + "F1,<img src=x>[a](b),1.5,-0.5", "--format", "review")
    assert not re.search(r"(?<!\\)[<\[]", review)
