"""Reach the shared scorer, `tools/score.py`, which lies beside the data folder."""

import argparse
import importlib.util
import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

DEV_SETS = ("farsdat-dev", "ezafe-dev", "homograph-dev")


def data_folder(description: str | None) -> Path:
    """Parse the one argument that a report takes."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="the folder of public data")
    folder: Path = parser.parse_args().data
    return folder


def load(data: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location("score", data.parent / "tools" / "score.py")
    assert spec and spec.loader
    sys.modules["score"] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def on_dev_sets(data: Path, say: Callable[[list[str]], list[str]]) -> list[dict[str, float]]:
    """Score a function from lines to IPA on each dev set."""
    scorer, results = load(data), []
    for name in DEV_SETS:
        with (data / "transcribed" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            gold = scorer.parse_gold(file)
        results.append(scorer.score(gold, say([text for text, _ in gold])))
    return results


def cell(results: list[dict[str, float]], measure: str) -> str:
    return " / ".join(f"{result[measure]:.1f}" for result in results if measure in result)
