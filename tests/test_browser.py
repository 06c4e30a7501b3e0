"""The audit's page and JupyterLab, in a real headless Chromium."""

import os
import re
import shutil
import signal
import subprocess
import time

import mini_study
import pandas as pd
import pytest
from mini_study import ROOT, snapshot
from playwright.sync_api import expect, sync_playwright

from pelve._workflow.copy import write_copy
from pelve.study._record import Record

CHROMIUM = next(
    filter(None, map(shutil.which, ["google-chrome", "chromium", "chromium-browser"])), None
)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
pytestmark = pytest.mark.skipif(
    not CHROMIUM and "PELVE_REQUIRE_BROWSER" not in os.environ, reason="needs Chromium on PATH"
)


@pytest.fixture
def page():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        yield browser.new_page()
        browser.close()


@pytest.mark.parametrize("width", [1280, 360])
def test_the_page_opens_offline_fits_the_screen_and_filters(page, width):
    requests, errors = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.context.set_offline(True)
    page.set_viewport_size({"width": width, "height": 800})
    page.goto((ROOT / "results/index.html").as_uri())
    assert all(url.startswith(("file:", "data:")) for url in requests)
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width

    audit, visible = (
        pd.read_csv(ROOT / "results/audit.csv"),
        page.locator("#claims tbody tr:visible"),
    )
    expect(visible).to_have_count(len(audit))
    page.select_option("#verdict", "differs")
    expect(visible).to_have_count(len(audit.query("verdict == 'differs'")))
    page.select_option("#paper", "assa")
    expect(visible).to_have_count(len(audit.query("verdict == 'differs' and paper == 'assa'")))
    page.fill("#words", "no claim says this")
    expect(visible).to_have_count(0)
    assert not errors


@pytest.fixture
def lab(tmp_path):
    """`pelve lab` on a copy of the study: its folder, and the address that it prints."""
    root, log = tmp_path / "study", tmp_path / "log"
    write_copy(root)
    private = {
        f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "RUNTIME")
    }
    command = ["pelve", "lab", "--", "--no-browser", "--LabApp.news_url=None"]
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    command += ["--LabApp.extension_manager=readonly"]
    options = {"cwd": root, "env": mini_study.environment() | private, "start_new_session": True}
    with (
        log.open("w") as out,
        subprocess.Popen(command, stdout=out, stderr=out, **options) as server,
    ):
        try:
            while not (
                url := re.search(r"http://127\.0\.0\.1:\d+/lab\?token=\w+", log.read_text())
            ):
                assert server.poll() is None, log.read_text()
                time.sleep(0.2)
            yield root, url[0]
        finally:
            os.killpg(server.pid, signal.SIGTERM)


def test_a_parameter_changed_in_jupyterlab_runs_and_leaves_results_alone(page, lab):
    root, url = lab
    before = snapshot(root / "results")
    assert page.request.get(url.split("/lab")[0] + "/api/contents").status == 403
    page.set_default_timeout(120_000)
    page.goto(url.replace("/lab?", "/lab/tree/notebooks/09_sp500_pelve2.ipynb?"))
    page.get_by_text(re.compile(r"\| Idle")).wait_for()
    page.locator(".jp-CodeCell .cm-content").first.click()
    page.keyboard.press("ControlOrMeta+End")
    page.keyboard.insert_text("\nwindow = 250")
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click(timeout=20_000)
    page.get_by_text(re.compile(r"All \d+ claims of this notebook")).wait_for()
    page.screenshot(path=root.parent / "lab.png")  # to look at, with pytest's --basetemp

    record = Record.read(root / "scratch/interactive/09_sp500_pelve2")
    assert record.parameters["window"] == 250
    assert record.figures.keys() == Record.read(root / "results/09_sp500_pelve2").figures.keys()
    assert snapshot(root / "results") == before
