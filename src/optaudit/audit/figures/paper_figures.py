"""Draw the figures that paper.yaml declares, apart from those of case studies."""

from matplotlib import rc_context

from optaudit.audit.design import Design
from optaudit.audit.figures.boxplot import draw_boxplot
from optaudit.audit.figures.convergence import draw_convergence
from optaudit.audit.figures.flowchart import draw_flowchart
from optaudit.audit.figures.ladybug_move import draw_ladybug_move
from optaudit.audit.figures.landscape import draw_landscape
from optaudit.audit.figures.population_schematic import draw_population_schematic
from optaudit.audit.figures.style import Drawing, save_picture
from optaudit.audit.figures.sweep import draw_sweep
from optaudit.errors import MissingDataError
from optaudit.inputs.paper.figures import Diagram, Landscape, RunsFigure, Sweep
from optaudit.optimizers.registry import get_optimizer
from optaudit.outcome import FigureResult, Outcome
from optaudit.runs.store import RunStore

Spec = Diagram | Landscape | RunsFigure | Sweep


def draw_figures(design: Design, store: RunStore, folder: str) -> Outcome:
    """Pictures go to `folder`, which is relative to the results."""
    specs = [spec for spec in design.paper.spec.figures if isinstance(spec, Spec)]
    return Outcome(figures=tuple(draw_figure(design, store, spec, folder) for spec in specs))


def draw_figure(design: Design, store: RunStore, spec: Spec, folder: str) -> FigureResult:
    paper, number = design.paper.id, spec.number
    try:
        drawing = _drawing(design, store, spec)
    except MissingDataError as reason:
        return FigureResult(paper=paper, number=number, status="missing_data", note=str(reason))
    # Embedding TrueType, as journals ask, takes half of a small figure's time.
    with rc_context({"pdf.fonttype": 3} if design.config.smoke else {}):
        name = f"{folder}/figure_{number}"
        picture = save_picture(drawing.figure, design.config.results, name, drawing.caption)
    return FigureResult(
        paper=paper,
        number=number,
        status="redrawn" if isinstance(spec, Diagram) else "regenerated",
        picture=picture,
        note=drawing.note,
    )


def _drawing(design: Design, store: RunStore, spec: Spec) -> Drawing:
    if isinstance(spec, Diagram):
        return _diagram(design, spec)
    if isinstance(spec, Landscape):
        return draw_landscape(design, spec)
    if isinstance(spec, Sweep):
        return draw_sweep(design, store, spec)
    return (draw_boxplot if spec.kind == "boxplot" else draw_convergence)(design, store, spec)


def _diagram(design: Design, spec: Diagram) -> Drawing:
    declared = design.paper.spec.algorithms[spec.algorithm]
    if not declared.rerun:
        raise MissingDataError(f"{spec.algorithm} is not implemented here.")
    optimizer = get_optimizer(
        design.paper.optimizer_name(spec.algorithm), design.paper.optimizer_file(spec.algorithm)
    )
    if spec.kind == "flowchart":
        return draw_flowchart(optimizer)
    if spec.kind == "move_schematic":
        if optimizer.file or optimizer.name != "LBO":
            raise MissingDataError(f"The move of {optimizer.name} is not described as a sum of vectors.")
        return draw_ladybug_move()
    return draw_population_schematic(optimizer, optimizer.resolve(declared.reading, declared.parameters))
