import os

import pytest

from optaudit.pipeline.progress import WatchedJob, WorkflowProgress

START = 1000


def write(path, at):
    path.touch()
    os.utime(path, (at, at))


@pytest.fixture
def progress(tmp_path):
    jobs = [WatchedJob(tmp_path / f"{cost}.out", tmp_path / f"{cost}.log", cost) for cost in (100, 300, 600)]
    return WorkflowProgress(jobs, since=START)


def test_progress_is_weighted_by_cost_and_learns_the_machines_speed(progress):
    short, middle, _ = progress.jobs
    write(short.log, START)
    progress.look(START)
    assert progress.time_left(START) == "starting"
    write(short.output, START + 200)
    write(middle.log, START + 200)
    progress.look(START + 200)
    assert (progress.share, progress.time_left(START + 200)) == (0.1, "about 30 min left")
    # At half speed, 200 seconds of the next job count for 100.
    progress.look(START + 400)
    assert progress.share == pytest.approx(0.2)
    progress.look(START + 9000)
    assert progress.share == pytest.approx(0.1 + 0.9 * 0.3)
    assert progress.unfinished_logs() == [middle.log]


def test_the_files_of_an_earlier_run_count_for_nothing(progress):
    for job in progress.jobs:
        write(job.log, START - 5)
        write(job.output, START - 5)
    progress.look(START + 50)
    assert (progress.share, progress.unfinished_logs()) == (0, [])
