"""The optimizers that a case study's table asks for."""

from optaudit.audit.config import Config
from optaudit.audit.studies.search import Method
from optaudit.errors import InputError
from optaudit.inputs.paper.applications import DispatchTable, EpidemicErrorsTable
from optaudit.inputs.paper.load import Paper


def table_error(paper: Paper, number: str, cause: str) -> InputError:
    return InputError(f"{paper.folder / 'paper.yaml'} or a file that it includes, table {number}: {cause}")


def methods_of(
    paper: Paper, table: DispatchTable | EpidemicErrorsTable, config: Config
) -> tuple[Method, ...]:
    """Each algorithm as the paper declares it, followed by its other readings."""
    algorithms = [table.algorithm] if isinstance(table, DispatchTable) else table.algorithms
    search = table.search
    if unknown := sorted(search.readings.keys() - set(algorithms)):
        raise table_error(paper, table.number, f"search.readings names {unknown[0]}, which is not run here")
    methods = []
    for algorithm in algorithms:
        declared = paper.spec.algorithms[algorithm]
        readings = {algorithm: declared.reading}
        readings |= {f"{algorithm} ({name})": name for name in search.readings.get(algorithm, [])}
        for label, reading in readings.items():
            method = Method(
                label=label,
                optimizer_name=declared.optimizer or algorithm,
                file=(paper.folder / declared.file).as_posix() if declared.file else None,
                reading=reading,
                parameters=tuple(sorted(declared.parameters.items())),
                population=search.population.value,
                evaluations=config.evaluations(search.evaluations.value, search.population.value),
                runs=config.runs(search.runs.value),
            )
            try:
                method.optimizer.resolve(reading, declared.parameters)
            except InputError as error:
                raise table_error(paper, table.number, str(error)) from error
            methods.append(method)
    return tuple(methods)


def budget_text(method: Method) -> str:
    return f"{method.runs} runs of {method.evaluations:,} evaluations, population {method.population}"
