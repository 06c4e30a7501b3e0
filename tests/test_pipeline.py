"""The real runner, papermill and DVC on a study of two tiny notebooks."""

import json
import os
import shutil
import signal
import subprocess
import time

import mini_study
import pandas as pd
import pytest
from mini_study import call, snapshot


@pytest.fixture(scope="module")
def committed(tmp_path_factory):
    root = mini_study.create(tmp_path_factory.mktemp("committed"))
    call(root, "git", "init", "--quiet")
    call(root, "dvc", "repro")
    call(root, "git", "add", ".")
    call(root, "git", "commit", "--quiet", "--message", "results")
    return root


@pytest.fixture
def root(committed, tmp_path):
    call(tmp_path, "git", "clone", "--quiet", str(committed), "a {clone}")
    return tmp_path / "a {clone}"


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_a_forced_rerun_in_a_clone_agrees_and_leaves_git_clean(root, monkeypatch, tmp_path):
    # A user's own kernel of the usual name must not be the one that runs.
    kernel = tmp_path / "jupyter" / "kernels" / "python3"
    kernel.mkdir(parents=True)
    (kernel / "kernel.json").write_text('{"argv": ["false"], "language": "python"}')
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "jupyter"))
    output = call(root, "pelve", "run")
    assert "pelve stage 01_first" in output
    assert "agree with the committed ones (notebooks compared: 2" in output
    assert call(root, "git", "status", "--porcelain") == ""


def test_a_changed_parameter_reruns_its_stage_and_the_audit_alone(root):
    output = call(root, "dvc", "exp", "run", "-S", "first.level=0.2")
    assert "pelve stage 01_first" in output
    assert "pelve audit" in output
    assert "pelve stage 02_second" not in output
    verdicts = pd.read_csv(root / "results/audit.csv").verdict
    assert list(verdicts) == ["not-comparable", "reproduced"]
    assert [p.name for p in (root / "results/01_first/figures").iterdir()] == ["figure_0.2.png"]
    change = json.loads(call(root, "dvc", "metrics", "diff", "--json"))
    assert change["results/01_first/metrics.json"]["pelve"]["new"] == 41 / 20


def test_a_trial_writes_to_scratch_alone(root):
    call(
        root,
        "pelve",
        "run",
        "--set",
        "level=1e-1",
        "--set",
        "first.mode=1",
        "--set",
        "formats=[svg]",
        "1",
    )
    assert (root / "scratch/tweaks/01_first/figures/figure_0.1.svg").is_file()
    assert call(root, "git", "status", "--porcelain") == ""


@pytest.mark.parametrize(
    ("mode", "cause"), [("fail", "KeyError: 'no such thing'"), ("exit", "SystemExit")]
)
def test_a_failing_notebook_names_its_cell_and_keeps_the_results(root, mode, cause):
    before = snapshot(root / "results")
    edit(root / "params.yaml", "fine", mode)
    assert f"01_first stopped in cell 4: {cause}" in call(root, "dvc", "repro", status=255)
    assert snapshot(root / "results") == before


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_notebook_names_its_cell_and_keeps_the_results(root, how):
    before = snapshot(root / "results")
    edit(root / "params.yaml", "fine", "hang")
    options = {"cwd": root, "env": mini_study.environment(), "start_new_session": True}
    options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(
        ["pelve", "stage", "1"], stderr=subprocess.PIPE, text=True, **options
    ) as run:
        while not (root / "started").exists() and run.poll() is None:
            time.sleep(0.1)
        os.killpg(run.pid, how)
        assert "01_first stopped in cell 4" in run.communicate(timeout=100)[1]
    assert snapshot(root / "results") == before
    assert [path.name for path in (root / "scratch").iterdir()] == ["failed"]


def test_verify_names_what_moved_and_changes_nothing(root):
    edit(root / "results/01_first/metrics.json", "2.1", "2.1000000001")
    edit(root / "results/01_first/tables/table_1.csv", "2.1", "2.2")
    before = snapshot(root / "results")
    output = call(root, "pelve", "verify", "first", status=1)
    assert "01_first/tables/table_1.csv: line 2, column 1 was 2.2, is 2.1" in output
    assert "metrics.json" not in output
    assert snapshot(root / "results") == before


def test_a_zip_download_runs_without_git(root):
    shutil.rmtree(root / ".git")
    assert "agree with the committed ones (notebooks compared: 1" in call(
        root, "pelve", "run", "02"
    )
