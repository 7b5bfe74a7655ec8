import contextlib
import csv
import io
import shutil
from collections import Counter

import pandas as pd
import pytest

import cotaxi

# Ids that pandas or a spreadsheet would take for something else.
IDS = ["007", "NA", "=1+1", "-5", "-a b", "'quoted", "ü,1", "1e3"]
asked = Counter()


def nearest_free(round_):
    asked["dispatcher"] += 1
    plans = {}
    for name in round_.waiting:
        request = round_.requests[name]
        free = [taxi for taxi in round_.taxis if not taxi["active"] and taxi["id"] not in plans]
        ticks = round_.travel_ticks([taxi["start"] for taxi in free], [request["origin"]])
        if free:
            taxi = free[ticks.index(min(ticks))]
            plans[taxi["id"]] = [{"request": name, "stop": "pickup"}, {"request": name, "stop": "dropoff"}]
    return plans


def to_the_corner(fleet):
    asked["rebalancer"] += 1
    return {taxi.id: "x0y0" for taxi in fleet.taxis if taxi.zone != "x0y0"}


def doubled(market):
    asked["pricing"] += 1
    return pd.Series(float(market.parameters["factor"]), index=list(market.zones))


FUNCTIONS = {"dispatcher": nearest_free, "rebalancer": to_the_corner, "pricing": doubled}


@pytest.fixture(scope="module")
def scenario(folder):
    with (folder / "requests.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [[name, 60 * index, 100 + 90 * index, 200, 900, 800] for index, name in enumerate(IDS)]
        csv.writer(file).writerows([["id", "time", "origin_x", "origin_y", "destination_x", "destination_y"], *rows])
    (folder / "faults.csv").write_text("time,kind,target\n0,no-show,007\n")
    (folder / "city.conf").write_text(
        """
        time.end = "00:10"
        network.town { junctions = 6, block-m = 200 }
        demand.file = requests.csv
        faults.script = faults.csv
        fleet { size = 8, replace-after-ride = false }
        service { alpha = 1h, base-fare = 3, fare-per-km = 0 }
        """
    )
    return folder / "city.conf"


@pytest.fixture(scope="module")
def run_and_bar(scenario, folder):
    with (
        contextlib.redirect_stderr(io.StringIO()) as bar,
        pytest.warns(cotaxi.CotaxiWarning, match="weighs the fare") as given,
    ):
        run = cotaxi.run(scenario, folder / "run", set={"pricing.parameters.factor": 2}, progress=True, **FUNCTIONS)
    assert given[0].filename == __file__
    return run, bar.getvalue()


@pytest.fixture
def run(run_and_bar):
    return run_and_bar[0]


def test_functions_dispatch_move_and_price(run):
    assert asked.keys() == FUNCTIONS.keys()
    assert (run.summary["served"], run.summary["no_show"]) == (len(IDS) - 1, 1)
    assert run.summary["rebalancing_moves"] > 0
    assert set(run.requests["fare"]) == {6.0}


def test_tables_keep_ids_as_text(run):
    assert sorted(run.requests["id"]) == sorted(IDS)
    assert len(run.requests[~run.requests["warm_up"]]) == run.summary["requests"]
    assert run.requests["wait_s"].mean() == pytest.approx(run.summary["mean_wait_s"], abs=1e-4)
    assert {"requests", "trip_lengths", "warnings"} <= set(run.tables)
    assert all(len(cotaxi.open(run).table(name).columns) > 1 for name in run.tables)
    with pytest.raises(AttributeError, match="no table 'request', but"):
        _ = run.request


def test_progress_is_drawn_and_wiped(run_and_bar):
    assert "% 00:00:00" in run_and_bar[1]
    assert not run_and_bar[1].split("\r")[-2].strip()


def test_a_replaced_run_is_not_mixed_with_the_old(run, tmp_path):
    shutil.copytree(run, tmp_path / "run")
    copy = cotaxi.open(tmp_path / "run")
    summary = copy.folder / "summary.json"
    summary.write_text(summary.read_text().replace(run.summary["fingerprint"], "another"))
    with pytest.raises(cotaxi.CotaxiError, match="replaced"):
        _ = copy.requests


def test_why(run):
    story = cotaxi.why(run, "-a b")
    assert story["status"] == "served"
    assert str(story).startswith("Request -a b: served\n00:04:00  ")
    assert story.steps["time_s"].is_monotonic_increasing


@pytest.mark.filterwarnings("ignore::cotaxi.CotaxiWarning")
def test_blame_asks_the_functions_again(run):
    blame = cotaxi.blame(run, "007", harmless_runs=1, **FUNCTIONS)
    own = blame.affected.set_index("request").loc["007"]
    assert (own["status"], own["status_without"]) == ("no_show", "served")


@pytest.mark.filterwarnings("ignore::cotaxi.CotaxiWarning")
def test_fork_changes_the_future_only(run, tmp_path):
    fork = cotaxi.fork(run, at="00:03", out=tmp_path / "fork", set={"pricing.parameters.factor": 3}, **FUNCTIONS)
    assert fork.requests.sort_values("request_s")["fare"].tolist() == [6.0] * 4 + [9.0] * 4


def test_sweep_compares_a_function_with_no_policy(scenario, tmp_path, monkeypatch):
    monkeypatch.chdir(scenario.parent)
    experiment = {"scenario": scenario.name, "replications": 2, "grid": {"rebalancing.policy": ["none", "process"]}}
    sweep = cotaxi.sweep(experiment, tmp_path / "sweep", jobs=2, rebalancer=to_the_corner)
    assert (sweep.runs["rebalancing_moves"] > 0).tolist() == [False, False, True, True]
    assert set(sweep.summary["indicator"]) <= set(sweep.runs.select_dtypes("number"))
    assert cotaxi.open(tmp_path / "sweep").summary.equals(sweep.summary)
    assert not list(scenario.parent.glob(".experiment*"))
    with pytest.raises(cotaxi.BadInputError, match="choose a new folder"):
        cotaxi.sweep(experiment, tmp_path / "sweep", rebalancer=to_the_corner)


def test_an_error_is_the_programs_one_line(scenario, tmp_path):
    with pytest.raises(cotaxi.BadInputError, match=r"^--set.*unknown key 'fleet.sise'; did you mean fleet.size\?$"):
        cotaxi.run(scenario, tmp_path / "run", set={"fleet.sise": 3})


def test_a_functions_exception_reaches_the_caller(scenario, tmp_path):
    with pytest.raises(ZeroDivisionError):
        cotaxi.run(scenario, tmp_path / "run", rebalancer=lambda fleet: 1 / 0)
    assert (tmp_path / "run" / "journal.db").exists()


def test_mistakes_that_need_no_program(scenario, tmp_path, monkeypatch):
    with pytest.raises(cotaxi.BadInputError, match="keep one of them"):
        cotaxi.run(scenario, set={"rebalancing": {"policy": "flow"}}, rebalancer=to_the_corner)
    with pytest.raises(TypeError, match="'sed'"):
        cotaxi.run(scenario, sed=1)
    with pytest.raises(cotaxi.BadInputError, match="not a finished run"):
        cotaxi.open(tmp_path)
    monkeypatch.setenv("COTAXI_HOME", str(tmp_path))
    with pytest.raises(cotaxi.CotaxiError, match="COTAXI_HOME is"):
        cotaxi.run(scenario)
