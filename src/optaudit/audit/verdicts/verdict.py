"""Is a printed statistic a plausible outcome of the paper's runs, given ours?"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from optaudit.audit.verdicts.prediction import plausible_range, repeated_statistics, without_middle
from optaudit.audit.verdicts.statistics import Values, error_floor, log_error, statistic_of
from optaudit.inputs.number import Interval, Printed, show
from optaudit.outcome import Verdict
from optaudit.problems.problem import Problem
from optaudit.runs.experiment import Request
from optaudit.thresholds import NEGLIGIBLE_ERROR, UNDERFLOW

FAMILY_LEVEL = 0.05  # the chance that a column of honest cells has any cell outside its range
NEGLIGIBLE_SHARE_OF_OPTIMUM = 1e-4
CLOSE_RATIO = 1.1
CLOSE_SHARE_OF_EXPONENT = 0.25
FAR_RATIO = 100  # an error this many times ours, or this many times less, is never called reproduced
EXTREME_RATIO = 10  # how far the best or worst of other runs may lie beyond ours and be called reproduced
_START_MARGIN = 2  # other runs may start worse than any of ours did
_END_MARGIN = 1000  # under 1% of honest samples have a run that ends this much worse than all of ours
_ROUNDING_NOISE = 1e-13  # relative; sums of doubles and the log scale each lose a little
_TOO_WIDE = "so that range is too wide to tell."

AGREEING: tuple[Verdict, ...] = ("reproduced", "close")
MISMATCHES: tuple[Verdict, ...] = ("printed_better", "printed_worse")


@dataclass(frozen=True)
class Comparison:
    verdict: Verdict  # `not_testable` if the range is too wide to tell
    regenerated: float  # from the paper's number of runs
    plausible: Interval
    reason: str
    printed_log_error: float
    our_log_error: float  # from all our runs
    minimum: float  # of the function that was run

    @property
    def gap(self) -> float:
        """Orders of magnitude between the printed error and ours."""
        return abs(self.printed_log_error - self.our_log_error)


@dataclass(frozen=True)
class ReferenceSample:
    """Our runs of one setting, against which its printed statistics are judged."""

    values: Values
    problem: Problem
    paper_runs: int
    ddof: int = 1  # of the regenerated std; verdicts allow either convention
    printed_as_errors: bool = False  # the table gives the excess over the optimum
    worst_start: float = math.inf  # the worst of our runs, as they stood after their first population

    @cached_property
    def optimum(self) -> float:
        # Where the minimum is only the best known, a run may beat it.
        return min(self.problem.minimum, float(self.values.min()))

    @cached_property
    def errors(self) -> Values:
        return self.values - self.optimum

    @cached_property
    def floor(self) -> float:
        return error_floor(self.problem)

    @property
    def ceiling(self) -> float:
        """The largest error that a further run is allowed."""
        beyond_ours = max(_END_MARGIN * float(self.errors.max()), NEGLIGIBLE_ERROR)
        return min(_START_MARGIN * (self.worst_start - self.optimum), beyond_ours)

    @cached_property
    def repeated(self) -> dict[str, Values]:
        """The tails of each statistic's repetitions. Thousands of samples may be in memory at once."""
        statistics = repeated_statistics(self.errors, self.paper_runs, self.floor, self.ceiling)
        return {name: without_middle(outcomes, FAMILY_LEVEL) for name, outcomes in statistics.items()}

    @cached_property
    def noise(self) -> float:
        return _ROUNDING_NOISE * abs(float(np.median(self.values)))

    @cached_property
    def typical_errors(self) -> dict[str, float]:
        """Each statistic of the errors, as all our runs estimate it for the paper's number of runs."""
        # Half of all samples of n runs have their worst below this quantile.
        extreme = 0.5 ** (1 / self.paper_runs)
        best, median, worst = np.quantile(self.errors, [1 - extreme, 0.5, extreme], method="nearest").tolist()
        return {
            "best": best,
            "median": median,
            "worst": worst,
            "mean": median if self.paper_runs == 1 else float(np.mean(self.errors)),
            "std": 0.0 if self.paper_runs == 1 else float(statistic_of("std", self.errors, self.ddof)),
        }

    @property
    def as_printed(self) -> Values:
        """The values on the scale that the table prints."""
        return self.values - (self.problem.minimum if self.printed_as_errors else 0)

    def regenerated(self, statistic: str) -> float:
        values = self.as_printed[: self.paper_runs]
        return float(statistic_of(statistic, values, self.ddof if len(values) > 1 else 0))

    def origin(self, statistic: str) -> float:
        """The printed value that stands for no error."""
        if statistic == "std":
            return 0.0
        return self.optimum - (self.problem.minimum if self.printed_as_errors else 0)


def judge(printed: Printed, statistic: str, runs: ReferenceSample, comparisons: int = 1) -> Comparison:
    """`comparisons` is the number of cells in the column, which share the chance of a false alarm."""
    level = FAMILY_LEVEL / comparisons
    origin = runs.origin(statistic)
    errors = plausible_range(runs.repeated[statistic], level)
    if statistic == "std" and runs.paper_runs > 1:  # wide enough for either convention
        errors = Interval(errors.low, errors.high * math.sqrt(runs.paper_runs / (runs.paper_runs - 1)))
    noise = runs.noise
    low = max(errors.low - noise, 0) if statistic == "std" else errors.low - noise
    plausible = Interval(origin + low, origin + errors.high + noise)
    our_error, regenerated = runs.typical_errors[statistic], runs.regenerated(statistic)
    # The error that the printed digits allow and that lies nearest to ours.
    interval = printed.interval
    printed_error = min(max(our_error, interval.low - origin), interval.high - origin)
    sample = "one run" if runs.paper_runs == 1 else f"{runs.paper_runs} runs"
    evidence = (
        f"the range {show_range(plausible)} that holds the {statistic} of {sample} in "
        f"{100 * (1 - level):.4g}% of repetitions, given our {len(runs.values)} runs"
    )
    verdict: Verdict
    underflows = statistic == "std" and printed.value == 0 and plausible.low < UNDERFLOW
    if underflows and 0 < regenerated < negligible_error(runs.problem.minimum):
        verdict = "reproduced"
        reason = f"A std as small as {show(plausible.low)} underflows to 0 in the usual formula."
        printed_error = our_error
    elif underflows or interval.overlaps(plausible):
        verdict, reason = "reproduced", f"{printed.text}, allowing for its rounding, lies in {evidence}."
        above_optimum = interval.moved(-origin)
        if _far_apart(above_optimum, regenerated - origin, runs):
            doubt = f"But measured from the optimum, it and ours are over {FAR_RATIO} times apart"
            verdict, reason = "not_testable", f"{reason} {doubt}, {_TOO_WIDE}"
        elif beyond := _beyond_our_runs(above_optimum, statistic, runs):
            if why := _why_negligible(printed_error, our_error, runs):
                verdict, reason = "close", f"{reason} But it is {beyond}. {why}"
            else:
                verdict, reason = "not_testable", f"{reason} But it is {beyond}, {_TOO_WIDE}"
    else:
        better = interval.high < plausible.low
        reason = f"{printed.text} lies {'below' if better else 'above'} {evidence}."
        distance = max(plausible.low - interval.high, interval.low - plausible.high)
        if distance <= runs.problem.allowance:
            verdict, reason = "close", f"{reason} The function's floating-point error can make up the rest."
        elif why := _why_negligible(printed_error, our_error, runs):
            verdict, reason = "close", f"{reason} {why}"
        else:
            verdict = "printed_better" if better else "printed_worse"
    return Comparison(
        verdict,
        regenerated,
        plausible,
        reason,
        printed_log_error=float(log_error(printed_error, runs.floor)),
        our_log_error=float(log_error(our_error, runs.floor)),
        minimum=runs.problem.minimum,
    )


def negligible_error(minimum: float) -> float:
    return max(NEGLIGIBLE_ERROR, NEGLIGIBLE_SHARE_OF_OPTIMUM * abs(minimum))


def _far_apart(printed: Interval, regenerated: float, runs: ReferenceSample) -> bool:
    """Both are measured from the optimum."""
    smaller, larger = sorted((min(max(regenerated, printed.low), printed.high), regenerated))
    return larger > FAR_RATIO * max(smaller, negligible_error(runs.problem.minimum), runs.floor)


def _beyond_our_runs(printed: Interval, statistic: str, runs: ReferenceSample) -> str | None:
    """Where the printed error lies, if only the model of the tails puts it in the range."""
    slack = runs.noise + runs.problem.allowance
    # One run may well lie beyond all of ours, but the middle of many should not.
    margin, far = (EXTREME_RATIO, "far ") if statistic in ("best", "worst") else (1, "")
    if printed.low > margin * float(runs.errors.max()) + slack:
        return f"{far}larger than the error of our worst run"
    if statistic != "std" and printed.high < float(runs.errors.min()) / margin - slack:
        return f"{far}better than our best run"
    return None


def _why_negligible(printed_error: float, our_error: float, runs: ReferenceSample) -> str | None:
    """Why a difference beyond sampling error has no practical weight, if it has none."""
    if printed_error < -runs.problem.allowance:
        return None
    smaller, larger = sorted((max(printed_error, 0), our_error))
    if larger <= CLOSE_RATIO * smaller:
        return f"Measured from the optimum, it is within {CLOSE_RATIO - 1:.0%} of ours."
    threshold = negligible_error(runs.problem.minimum)
    if larger > threshold:
        return None
    both = f"Measured from the optimum, both it and ours are under {show(threshold, 2)}"
    if runs.floor > UNDERFLOW:
        return f"{both}."
    # Where errors can fall to 1e-300, papers rank optimizers by the exponent, so it has to be similar too.
    if math.log10(larger) <= (1 - CLOSE_SHARE_OF_EXPONENT) * math.log10(smaller + runs.floor):
        return f"{both}, and the exponents differ by less than {CLOSE_SHARE_OF_EXPONENT:.0%}."
    return None


def show_range(interval: Interval) -> str:
    """With enough digits to tell the ends apart, within reason."""
    digits = next((n for n in range(3, 9) if show(interval.low, n - 1) != show(interval.high, n - 1)), 9)
    return f"{show(interval.low, digits)} to {show(interval.high, digits)}"


def sample_key(request: Request, as_errors: bool) -> str:
    """The name of some runs in Outcome.samples."""
    return f"{request.experiment.key}-{request.runs}" + ("-errors" if as_errors else "")
