import numpy as np
import pytest

from optaudit.audit.figures.boxplot import draw_boxplot
from optaudit.audit.figures.convergence import draw_convergence, quartile_curves
from optaudit.audit.figures.plan import requests
from optaudit.audit.figures.series import arrange
from tests.figures.drawn import store_of, toy_design

F16_MINIMUM = -1.0316284534898774
STATED = {"basis": "stated", "why": "Made up."}


def falling(experiment, run):
    """TLBO makes 20 evaluations, and then 40 an iteration. Run r ends r + 1 above the optimum."""
    minimum = F16_MINIMUM if experiment.problem.endswith("F16") else 0
    return [20, 4020, 8020], [minimum + (run + 1) * scale for scale in (100, 10, 1)]


def test_convergence_is_the_median_error_of_the_papers_first_runs_by_iteration(tmp_path):
    design, spec = toy_design(tmp_path, {"kind": "convergence", "of_tables": [1], "algorithms": ["TLBO"]})
    drawing = draw_convergence(design, store_of(tmp_path, requests(design), falling), spec)
    assert len(drawing.figure.axes) == 2
    for axes in drawing.figure.axes:
        (line,) = axes.lines
        assert list(line.get_xdata()) == [0, 100, 200]
        assert 10 ** line.get_ydata() == pytest.approx([1050, 105, 10.5])
    assert "the 20 runs behind our Table 1." in drawing.caption


def test_a_budget_of_evaluations_is_drawn_by_evaluations(tmp_path):
    settings = {"runs": 20, "population": 20, "evaluations": 8020, "dim": 10}
    protocol = {name: {"value": value} | STATED for name, value in settings.items()}
    design, spec = toy_design(tmp_path, {"kind": "convergence", "of_tables": [1]}, protocol=protocol)
    figure = draw_convergence(design, store_of(tmp_path, requests(design), falling), spec).figure
    assert list(figure.axes[0].lines[0].get_xdata()) == [20, 4020, 8020]
    assert "Function evaluations" in [text.get_text() for text in figure.texts]


def test_runs_that_were_recorded_at_different_counts_are_aligned(tmp_path):
    design, spec = toy_design(tmp_path, {"kind": "convergence", "of_tables": [1]})

    def uneven(experiment, run):
        return ([20, 100, 200], [9, 5, 1]) if run == 0 else ([20, 50, 101, 199], [9, 7, 5, 1])

    store = store_of(tmp_path, requests(design), uneven)
    x, quartiles = quartile_curves(store, arrange(design, spec).panels[0].series[0], by_iteration=False)
    assert (list(x), list(quartiles[1])) == ([20, 100, 200], [9, 5, 1])


def test_a_box_spans_the_quartiles_and_its_whiskers_all_runs(tmp_path):
    design, spec = toy_design(tmp_path, {"kind": "boxplot", "of_tables": [1], "problems": ["F16"]})
    (axes,) = draw_boxplot(design, store_of(tmp_path, requests(design), falling), spec).figure.axes
    assert [10 ** cap.get_ydata()[0] for cap in axes.lines[2:4]] == pytest.approx([1, 20])
    assert 10 ** np.unique(axes.patches[0].get_path().vertices[:, 1]) == pytest.approx([5.75, 15.25])
    assert [label.get_text() for label in axes.get_xticklabels()] == ["GWO", "TLBO"]


def test_a_reconstruction_says_so_in_the_legend(tmp_path):
    algorithms = {"GWO": STATED, "TLBO": STATED | {"optimizer": "SGO"}}
    design, spec = toy_design(tmp_path, {"kind": "convergence", "of_tables": [1]}, algorithms=algorithms)
    figure = draw_convergence(design, store_of(tmp_path, requests(design), falling), spec).figure
    assert [text.get_text() for text in figure.legends[0].texts] == ["GWO", "TLBO (reconstruction)"]


def test_a_table_that_varies_a_setting_gives_a_series_for_each(tmp_path):
    table = {"number": 1, "kind": "results", "title": "", "rows": ["problem"], "columns": ["population"]}
    design, spec = toy_design(
        tmp_path,
        {"kind": "convergence", "of_tables": [1]},
        tables=[table | {"algorithm": "GWO", "statistic": "mean"}],
        table=",10,30\nF1,1,2\n",
    )
    looks = arrange(design, spec).looks
    assert list(looks) == ["GWO, population = 10", "GWO, population = 30"]
    assert len({look.dashes for look in looks.values()}) == 2
