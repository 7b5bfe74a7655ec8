import warnings
from pathlib import Path

import pytest

import cotaxi


@pytest.fixture(scope="session")
def town() -> Path:
    return Path(__file__).parents[1] / "examples" / "town.conf"


@pytest.fixture(scope="session")
def folder(tmp_path_factory) -> Path:
    return tmp_path_factory.mktemp("a folder")


@pytest.fixture(scope="session")
def env(town, folder):
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("always")
        made = cotaxi.Env(
            town,
            set={"time.end": "08:20"},
            cycles=2,
            reward={"served": 1, "empty_km": -0.25},
            actions=("wanted", "moves", "prices"),
            out=folder / "episodes",
        )
    assert ["weighs the fare" in str(warning.message) for warning in given] == [True]
    with made:
        yield made
