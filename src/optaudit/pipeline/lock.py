"""Tell the lock of a killed Snakemake from that of a running one, so that `./run` can resume."""

import json
import shutil
import socket
from pathlib import Path

import psutil

_HOLDER = "optaudit-holder.json"


def record_holder(state: Path, pid: int) -> None:
    holder = {"host": socket.gethostname(), "pid": pid, "started": psutil.Process(pid).create_time()}
    (state / _HOLDER).write_text(json.dumps(holder))


def release_if_stale(state: Path) -> None:
    if not _may_be_running(state / _HOLDER):
        shutil.rmtree(state / "locks", ignore_errors=True)


def _may_be_running(record: Path) -> bool:
    try:
        holder = json.loads(record.read_text())
        if holder["host"] != socket.gethostname():
            return True
        process = psutil.Process(holder["pid"])
        # Process ids are reused, so the start time must match too.
        return abs(process.create_time() - holder["started"]) < 2 and process.status() != psutil.STATUS_ZOMBIE
    except (OSError, ValueError, psutil.NoSuchProcess):
        return False
