"""A column's verdict and cause in words. No share is given without its control."""

from optaudit.audit.columns.printed import PrintedColumn
from optaudit.audit.columns.verdict import LEAST_WEIGHT, ColumnScore
from optaudit.audit.identify.candidates import named_candidate
from optaudit.audit.identify.search import LEAST_FUNCTIONS, Identification
from optaudit.wording import counted, listed

_FURTHER_NAMED = 2


def verdict_words(column: PrintedColumn, score: ColumnScore) -> str:
    if column.obstacle:
        return column.obstacle
    if score.share is None:
        return "None of its results could be judged."
    notes = [f"{score.undecided} more could not be decided"] if score.undecided else []
    if score.verdict == "undecided" and score.weight < LEAST_WEIGHT:
        notes.append("too few functions tell optimizers apart")
    return (
        f"Our runs of {column.algorithm} reproduce {score.share.back:.0%} of "
        f"{counted(score.share.cells, 'result')}, and other optimizers' runs {score.share.control:.0%}"
        + (f" ({'; '.join(notes)})." if notes else ".")
    )


def identification_words(column: PrintedColumn, found: Identification | None) -> str:
    if found is None:
        return f"A search for its cause needs usable results on at least {2 * LEAST_FUNCTIONS} functions."
    best, *others = found.nearest
    controls = []
    if found.named:
        controls.append(f"{found.named.share:.0%} for our {column.algorithm}")
    if found.runner_up:
        controls.append(f"{found.runner_up.share:.0%} for the runner-up, {others[0].words()}")
    held_out = (
        f"reproduces {found.held_out.share:.0%} of {counted(found.held_out.cells, 'result')} on the "
        f"{len(found.held_out_functions)} held-out functions, against {' and '.join(controls)}"
    )
    if found.accepted:
        return f"The column behaves as {best.words(found.runs)}, which {held_out}."
    unnamed = others[1:] if found.runner_up else others
    next_best = listed([other.optimizer for other in unnamed[:_FURTHER_NAMED]])
    if best == named_candidate(column) and not found.runs:
        return (
            f"None of {counted(found.tried, 'candidate')} comes nearer than our "
            f"{column.algorithm}; next came {next_best}."
        )
    return (
        f"None of {counted(found.tried, 'candidate')} fits clearly: the nearest, {best.words(found.runs)}, "
        f"{held_out}" + (f"; next came {next_best}." if next_best else ".")
    )
