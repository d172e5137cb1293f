import re
from collections import Counter
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[1] / "src" / "optaudit"
_TYPE = re.compile(r"^(?:class ([A-Z]\w+)|([A-Z]\w*[a-z]\w*) = )", re.MULTILINE)


def test_a_type_name_means_one_thing():
    texts = (path.read_text(encoding="utf-8") for path in SOURCE.rglob("*.py"))
    names = Counter("".join(found) for text in texts for found in _TYPE.findall(text))
    repeated = [name for name, count in names.items() if count > 1]
    assert names["Outcome"] == 1
    assert not repeated


def test_the_architecture_page_lists_every_package():
    page = (SOURCE.parents[1] / "docs" / "architecture.md").read_text(encoding="utf-8")
    table = page.partition("| Package under")[2].partition("\n\n")[0]
    listed = {name for row in table.splitlines()[2:] for name in re.findall(r"`(\w+)`", row.split("|")[1])}
    assert listed == {path.parent.name for path in SOURCE.glob("*/__init__.py")}
