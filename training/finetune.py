"""The teacher's training run: what it reads in which order, its loss and its checkpoints."""

from __future__ import annotations

import logging
import random
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits

from training import corpora
from training.corpora import TAGS
from training.encoder import (
    EZAFE,
    INDEFINITE,
    POS,
    Network,
    Pieces,
    Splitter,
    batches,
    has_bfloat16,
    length,
)
from training.tokens import Sentence

WEIGHTS = "teacher.pt"
_CHECKPOINT = "teacher-checkpoint.pt"
_CHECKPOINT_STEPS = 200
_SEED = 1
_BATCH_PIECES = 512
_MAX_PIECES = 512
_ENCODER_RATE, _HEAD_RATE = 7e-5, 1e-3
_WARM_UP = 0.05
_POS_WEIGHT, _INDEFINITE_WEIGHT = 0.4, 1.5

# Each corpus with the trust put in its ezafes.
_CORPORA = {
    corpora.seraji: 0.5,
    corpora.iperudt: 0.6,
    corpora.perdt: 0.7,
    corpora.derang: 1.0,
    corpora.farsdat: 1.5,
    corpora.ours: 1.5,
}
# The share of each corpus that a stage reads. Each round ends on the cleanest ezafes, with enough
# of the treebanks among them that the other two heads are not forgotten.
_PUBLIC_STAGES = (
    {"seraji": 0.9, "iperudt": 1.0, "perdt": 1.0, "derang": 0.6, "farsdat": 1.0},
    {"seraji": 0.1, "iperudt": 0.3, "perdt": 0.6, "derang": 0.8, "farsdat": 1.0},
    {"iperudt": 0.1, "perdt": 0.4, "derang": 0.3, "farsdat": 1.0},
)
_OWN_STAGES = ({"iperudt": 0.15, "perdt": 0.6, "derang": 0.2, "farsdat": 0.7, "ours": 1.1},)
# Each round starts from the weights of the one before, and leaves its own in a file.
_ROUNDS = {"teacher-public.pt": _PUBLIC_STAGES, WEIGHTS: _OWN_STAGES}

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Example:
    sentence: Sentence
    pieces: Pieces
    trust: float


def train(data: Path, work: Path) -> None:
    """Train into `work`, going on from the checkpoint there if there is one."""
    work.mkdir(parents=True, exist_ok=True)
    torch.manual_seed(_SEED)
    torch.set_flush_denormal(True)
    network = Network().train()
    for name, stages in _ROUNDS.items():
        if (work / name).exists():
            network.restore(torch.load(work / name))
        else:
            _train_round(network, _plan(data, stages), work)
            _save(network.learned(), work / name)
            (work / _CHECKPOINT).unlink(missing_ok=True)


def _train_round(network: Network, plan: list[list[_Example]], work: Path) -> None:
    encoder = [p for p in network.encoder.parameters() if p.requires_grad]
    optimizer = torch.optim.AdamW(
        [{"params": encoder}, {"params": network.heads.parameters()}], betas=(0.9, 0.98), fused=True
    )
    done = 0
    if (work / _CHECKPOINT).exists():
        state = torch.load(work / _CHECKPOINT)
        if state["steps"] != len(plan):
            raise ValueError(f"{work / _CHECKPOINT} is from a run on other data; delete it")
        network.restore(state["weights"])
        optimizer.load_state_dict(state["optimizer"])
        done = state["done"]
    bfloat16, started, losses = has_bfloat16(), time.monotonic(), []
    for step, batch in enumerate(plan[done:], done + 1):
        torch.manual_seed(_SEED + step)  # so that a resumed run drops out the same units
        share = step / (len(plan) + 1)
        scale = min(share / _WARM_UP, (1 - share) / (1 - _WARM_UP))
        for group, rate in zip(optimizer.param_groups, (_ENCODER_RATE, _HEAD_RATE), strict=True):
            group["lr"] = rate * scale
        with torch.autocast("cpu", torch.bfloat16, enabled=bfloat16):
            logits = network([example.pieces for example in batch])
        loss = _loss(logits, batch)
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0, foreach=True)
        optimizer.step()
        optimizer.zero_grad()
        losses.append(loss.item())
        if step % 25 == 0:
            mean, seconds = sum(losses) / len(losses), time.monotonic() - started
            log.info("step %d of %d: loss %.3f, %.0f s", step, len(plan), mean, seconds)
            losses.clear()
        if step % _CHECKPOINT_STEPS == 0:
            state = {"weights": network.learned(), "optimizer": optimizer.state_dict()}
            _save({**state, "done": step, "steps": len(plan)}, work / _CHECKPOINT)


def _plan(data: Path, mixes: Sequence[Mapping[str, float]]) -> list[list[_Example]]:
    """Lay out every batch of a round, so that a step's number is all that resuming needs."""
    rng, split = random.Random(_SEED), Splitter()
    stages: list[list[_Example]] = [[] for _ in mixes]
    for reader, trust in _CORPORA.items():
        sentences = reader(data)
        rng.shuffle(sentences)
        start = 0
        for stage, shares in zip(stages, mixes, strict=True):
            # Each stage goes on where the last one stopped, so that no sentence is left out.
            stop = start + round(len(sentences) * shares.get(reader.__name__, 0))
            chosen = [_vary(sentences[at % len(sentences)], rng) for at in range(start, stop)]
            for sentence, pieces in zip(chosen, split([s.words for s in chosen]), strict=True):
                if length(pieces) <= _MAX_PIECES:
                    stage.append(_Example(sentence, pieces, trust))
            start = stop
    plan = []
    for stage in stages:
        rng.shuffle(stage)
        groups = list(batches([length(example.pieces) for example in stage], _BATCH_PIECES))
        rng.shuffle(groups)
        plan += [[stage[index] for index in group] for group in groups]
    return plan


def _vary(sentence: Sentence, rng: random.Random) -> Sentence:
    """Sometimes drop the commas and full stops, which give phrase ends away and go untyped."""
    if rng.random() > 0.2:
        return sentence
    tokens = tuple(token for token in sentence.tokens if token.word not in ("،", "."))
    return Sentence(tokens or sentence.tokens, sentence.tags_names)


def _loss(logits: Tensor, batch: list[_Example]) -> Tensor:
    rows = [(token, example) for example in batch for token in example.sentence.tokens]
    ezafe = _binary_loss(logits[:, EZAFE], [token.ezafe for token, _ in rows])
    trust = torch.tensor([example.trust for _, example in rows])
    indefinite = _binary_loss(logits[:, INDEFINITE], [token.indefinite for token, _ in rows])
    # The loss is on the summed probability of the acceptable tags: all of them for an unknown.
    accepted = torch.tensor([_accepted(token.pos, example.sentence) for token, example in rows])
    pos = -logits[:, POS].log_softmax(1).masked_fill(~accepted, -torch.inf).logsumexp(1)
    return (trust * ezafe + _POS_WEIGHT * pos + _INDEFINITE_WEIGHT * indefinite).mean()


def _binary_loss(logits: Tensor, labels: list[bool | None]) -> Tensor:
    targets = torch.tensor([float(bool(label)) for label in labels])
    known = torch.tensor([float(label is not None) for label in labels])
    return binary_cross_entropy_with_logits(logits, targets, known, reduction="none")


def _accepted(pos: str | None, sentence: Sentence) -> list[bool]:
    may_be_name = pos == "NOUN" and not sentence.tags_names
    return [pos in (None, tag) or (may_be_name and tag == "PROPN") for tag in TAGS]


def _save(state: object, path: Path) -> None:
    """Write under another name first, so that an interruption leaves the old file whole."""
    partial = path.with_suffix(".partial")
    torch.save(state, partial)
    partial.replace(path)
