from optaudit.runs.batches import make_batches
from optaudit.runs.define import define
from optaudit.runs.experiment import Request


def test_a_small_paper_shares_its_runs_and_pays_for_no_others():
    def request(number, runs):
        return Request(define("GWO", f"classical:F{number}", population=20, iterations=100), runs)

    large, small = [request(number, 60) for number in range(1, 14)], [request(1, 20)]
    batches = make_batches(large, small)
    assert batches["GWO.apart.short"].requests == (request(1, 60),)
    assert len(batches["GWO.short"].requests) == 12
    assert list(make_batches(small)) == ["GWO.short"]
