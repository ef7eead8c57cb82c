"""Several processes or machines give the same bytes, and a run that is cut short leaves no trace."""

import os
import signal
import subprocess
import sys
import threading
import time
from importlib.metadata import version

import pytest

from tests.support import SAMPLES, run

CROSSWALK = [sys.executable, "-m", "crosswalk"]
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


def numbered_records(count):
    """Records that all differ, so that a change of order shows."""
    sample = (SAMPLES / "unimarc.mrc").read_bytes()
    return b"".join(sample.replace(b"sample-", b"%06d-" % number) for number in range(count // 4))


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


def test_the_output_and_the_report_do_not_depend_on_the_number_of_workers(tmp_path):
    source = tmp_path / "données.mrc"
    source.write_bytes(numbered_records(2400))
    results = []
    for jobs in (1, 3):
        output, report = tmp_path / f"{jobs}.mrc", tmp_path / f"{jobs}.csv"
        run("convert", source, "--to", "marc21", "-o", output, "--report", report, "--jobs", jobs)
        results.append((output.read_bytes(), report.read_bytes()))
    assert results[0] == results[1]
    assert results[0][0].count(b"\x1d") == 2400


def test_a_small_file_starts_no_worker(tmp_path, monkeypatch):
    monkeypatch.delattr("crosswalk.engine.workers._process_pool")
    assert (
        run(
            "convert", SAMPLES / "unimarc.mrc", "--to", "marc21", "-o", tmp_path / "o.mrc", "--jobs", 4
        ).exit_code
        == 0
    )


@posix_only
@pytest.mark.parametrize("accident", ["Ctrl-C", "kill", "dead worker"])
def test_an_accident_leaves_the_earlier_output_intact_and_no_worker_behind(tmp_path, accident):
    psutil = pytest.importorskip("psutil")
    output = tmp_path / "out.mrc"
    output.write_bytes(b"earlier")
    arguments = [*CROSSWALK, "convert", "-", "--to", "marc21", "-o", output, "--jobs", "2"]
    with subprocess.Popen(
        arguments, stdin=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True
    ) as process:
        # The pipe holds little, so the workers have delivered batches by the time this returns.
        process.stdin.write(numbered_records(4000))
        process.stdin.flush()
        workers = [
            child for child in psutil.Process(process.pid).children() if "spawn_main" in str(child.cmdline())
        ]
        if accident == "Ctrl-C":
            os.killpg(process.pid, signal.SIGINT)
        else:
            (process if accident == "kill" else workers[0]).kill()
        message = process.communicate(numbered_records(2000))[1].decode()
    assert output.read_bytes() == b"earlier"
    assert [path.name for path in tmp_path.glob("*.mrc")] == ["out.mrc"]
    wait_for(lambda: all(not w.is_running() or w.status() == psutil.STATUS_ZOMBIE for w in workers))
    if accident != "kill":
        assert (process.returncode, len(message.splitlines())) == (2, 1), message
        assert list(tmp_path.iterdir()) == [output]


@posix_only
@pytest.mark.skipif(version("saxonche").startswith("12"), reason="saxonche 12 runs under a limit")
def test_an_address_space_limit_is_named_instead_of_aborting(tmp_path):
    arguments = [*CROSSWALK, "convert", SAMPLES / "unimarc.mrc", "--to", "marc21", "-o", tmp_path / "out.mrc"]
    limited = ["sh", "-c", 'ulimit -v 8000000 && exec "$@"', "sh", *arguments]
    result = subprocess.run(limited, capture_output=True, text=True, check=False)
    assert result.returncode == 2
    assert "ulimit -v" in result.stderr


def test_a_cluster_gives_the_same_bytes_even_when_a_worker_is_killed(tmp_path):
    distributed = pytest.importorskip("distributed")
    source, tables = tmp_path / "in.mrc", tmp_path / "tables"
    source.write_bytes(numbered_records(6000))
    (tables / "unimarc-to-marc21").mkdir(parents=True)
    (tables / "unimarc-to-marc21" / "items.csv").write_text("tag,to\n995,952\n", "utf-8")
    arguments = ["convert", source, "--to", "marc21", "--mappings", tables, "-o"]
    run(*arguments, tmp_path / "local.mrc", "--jobs", 1)
    settings = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**settings) as cluster:
        assert (
            run(*arguments, tmp_path / "whole.mrc", "--scheduler", cluster.scheduler_address).exit_code == 0
        )
        victim, killed = cluster.workers[0], []

        def kill_when_busy():
            wait_for(lambda: cluster.scheduler.workers[victim.worker_address].processing)
            killed.append(victim.pid)
            os.kill(victim.pid, getattr(signal, "SIGKILL", signal.SIGTERM))

        killer = threading.Thread(target=kill_when_busy)
        killer.start()
        assert (
            run(*arguments, tmp_path / "killed.mrc", "--scheduler", cluster.scheduler_address).exit_code == 0
        )
        killer.join()
    expected = (tmp_path / "local.mrc").read_bytes()
    assert killed
    assert b"952" in expected
    assert (tmp_path / "whole.mrc").read_bytes() == expected
    assert (tmp_path / "killed.mrc").read_bytes() == expected
