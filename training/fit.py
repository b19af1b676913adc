"""The training loop of both models, which goes on from its checkpoint."""

import argparse
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from .batches import Epochs
from .layers import Table, loss

_CHECKPOINT_SECONDS = 120
_WARM_UP = 0.04

Plan = list[list[NDArray[np.int64]]]
Saved = dict[str, Any]  # a model's weights, and the names of its features and of its readings


def folders(purpose: str | None) -> tuple[Path, Path]:
    """Read the two arguments that every training command takes."""
    parser = argparse.ArgumentParser(description=purpose)
    parser.add_argument("data", type=Path, help="the folder of public data")
    parser.add_argument("work", type=Path, help="the folder for what the commands hand on")
    args = parser.parse_args()
    args.work.mkdir(parents=True, exist_ok=True)
    return args.data, args.work


@cache
def has_bfloat16() -> bool:
    """Tell whether the CPU computes in bfloat16; emulated, it is a hundred times slower."""
    try:
        flags = Path("/proc/cpuinfo").read_text().split()
    except OSError:
        return False
    return "avx512_bf16" in flags or "amx_bf16" in flags


def save(state: object, path: Path) -> None:
    """Write under another name first, so that an interruption leaves the old file whole."""
    partial = path.with_suffix(".partial")
    torch.save(state, partial)
    partial.replace(path)


def restore(model: nn.Module, weights: dict[str, Tensor]) -> None:
    """Load weights into the corners of tables that may have grown since."""
    own = model.state_dict()
    for name, values in weights.items():
        own[name][tuple(map(slice, values.shape))] = values


def fit(
    model: nn.Module,
    groups: Sequence[tuple[list[Tensor], float]],
    epochs: Epochs,
    plan: Plan,
    checkpoint: Path,
    last_pace: float = 0.0,
) -> None:
    """Train each group of weights at its rate, which falls to `last_pace` of itself."""
    torch.set_flush_denormal(True)
    weights = [weight for group, _ in groups for weight in group]
    # A step is too small to show in bfloat16, so the steps are added up in float32.
    exact = [[weight.detach().float().clone() for weight in group] for group, _ in groups]
    copies = [copy for group in exact for copy in group]
    optimiser = torch.optim.AdamW(
        [{"params": group} for group in exact], betas=(0.9, 0.98), weight_decay=0.03, fused=True
    )
    tables = [module for module in model.modules() if isinstance(module, Table)]
    done = 0
    if checkpoint.exists():
        done, steps, state, moments, saved = torch.load(checkpoint)
        if steps != len(plan):
            raise ValueError(f"{checkpoint} is from a run on other data; delete it")
        model.load_state_dict(state)
        optimiser.load_state_dict(moments)
        torch._foreach_copy_(copies, saved)
    losses, last_saved = [], time.monotonic()
    for step, sentences in enumerate(plan[done:], done + 1):
        torch.manual_seed(step)  # so that a resumed run drops out the same units
        share = step / len(plan)
        pace = min(share / _WARM_UP, 1, last_pace + (1 - last_pace) * 1.3 * (1 - share))
        batch = epochs.batch(sentences)
        error = loss(model.train()(batch), batch)
        error.backward()
        for weight, copy in zip(weights, copies, strict=True):
            copy.grad, weight.grad = weight.grad.float(), None
        nn.utils.clip_grad_norm_(copies, 1.0, foreach=True)
        for group, (_, rate) in zip(optimiser.param_groups, groups, strict=True):
            group["lr"] = rate * pace
        optimiser.step()
        with torch.no_grad():
            torch._foreach_copy_(weights, copies)
        for table in tables:
            table.step(pace)
        losses.append(error.item())
        if time.monotonic() - last_saved > _CHECKPOINT_SECONDS:
            print(f"step {step} of {len(plan)}: loss {np.mean(losses):.4f}", flush=True)
            save((step, len(plan), model.state_dict(), optimiser.state_dict(), copies), checkpoint)
            losses, last_saved = [], time.monotonic()
