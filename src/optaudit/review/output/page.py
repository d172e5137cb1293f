"""A review as one web page that loads nothing else."""

from pathlib import Path
from typing import TYPE_CHECKING

from optaudit.inputs.number import show
from optaudit.review.output import view
from optaudit.review.output.conclusion import conclusion, groups_of
from optaudit.review.questions import point_of
from optaudit.review.result import FORMAT_VERSION, PlacedFinding, Review
from optaudit.templating import templates_in

if TYPE_CHECKING:
    from optaudit.review.snippets import Snippet

_MOST_PICTURED = 300  # findings; the page stays small enough to send


def as_html(review: Review) -> str:
    environment = templates_in(Path(__file__).parent)
    environment.filters["number"] = lambda value: "" if value is None else show(value)
    environment.filters["file_name"] = lambda path: Path(path).name
    # The page may be passed on, so it names the file and not its folder.
    return environment.get_template("page.html").render(
        review=review,
        version=FORMAT_VERSION,
        view=view,
        name=Path(review.file).name,
        conclusion=conclusion(review),
        groups=groups_of(review),
        point_of=point_of,
        pictures=_pictures(review),
    )


def _pictures(review: Review) -> dict[PlacedFinding, list["Snippet"]]:
    """Of the pages of a PDF. Standard input cannot be read again."""
    shown = review.findings[:_MOST_PICTURED]
    if not any(value.box for placed in shown for value in placed.values) or not Path(review.file).is_file():
        return {}
    from optaudit.review.snippets import snippets  # loads the PDF library

    found = snippets(Path(review.file).read_bytes(), review.document, [placed.values for placed in shown])
    return dict(zip(shown, found, strict=True))
