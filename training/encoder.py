"""The teacher's network, and how words are cut into its pieces and batched."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

from training.corpora import TAGS

PRETRAINED = "FacebookAI/xlm-roberta-base"
# Columns of the network's output.
EZAFE, INDEFINITE, POS = 0, 1, slice(2, None)
MAX_WORD_PIECES = 8
_FROZEN_LAYERS = 2

Pieces = list[list[int]]  # a sentence: the piece ids of each word


def has_bfloat16() -> bool:
    """Tell whether the CPU computes in bfloat16; emulated, it is a hundred times slower."""
    try:
        flags = Path("/proc/cpuinfo").read_text().split()
    except OSError:
        return False
    return "avx512_bf16" in flags or "amx_bf16" in flags


class Splitter:
    """Cuts words into the encoder's pieces."""

    def __init__(self) -> None:
        self._tokenizer = AutoTokenizer.from_pretrained(PRETRAINED)
        self._known: dict[str, list[int]] = {}

    def __call__(self, sentences: Sequence[Sequence[str]]) -> list[Pieces]:
        new = list({word for words in sentences for word in words} - self._known.keys())
        if new:
            encoded = self._tokenizer(new, add_special_tokens=False, verbose=False)["input_ids"]
            for word, ids in zip(new, encoded, strict=True):
                # A very long word keeps its two ends, which are what the heads read.
                if len(ids) > MAX_WORD_PIECES:
                    ids = ids[: MAX_WORD_PIECES // 2] + ids[-MAX_WORD_PIECES // 2 :]
                self._known[word] = ids or [self._tokenizer.unk_token_id]
        return [[self._known[word] for word in words] for words in sentences]


class Network(nn.Module):
    """XLM-R, with the three heads as the columns of one linear layer."""

    def __init__(self) -> None:
        super().__init__()
        # On a CPU the fused attention is slower at these lengths.
        self.encoder = AutoModel.from_pretrained(
            PRETRAINED, add_pooling_layer=False, attn_implementation="eager"
        )
        self.encoder.embeddings.requires_grad_(False)
        self.encoder.encoder.layer[:_FROZEN_LAYERS].requires_grad_(False)
        self.heads = nn.Linear(2 * self.encoder.config.hidden_size, 2 + len(TAGS))

    def forward(self, batch: Sequence[Pieces]) -> Tensor:
        """Return one row of logits for each word of the batch, in order."""
        config = self.encoder.config
        width = max(map(length, batch))
        rows, firsts, lasts = [], [], []
        for number, sentence in enumerate(batch):
            row = [config.bos_token_id]
            for pieces in sentence:
                firsts.append(number * width + len(row))
                row += pieces
                lasts.append(number * width + len(row) - 1)
            row.append(config.eos_token_id)
            rows.append(row + [config.pad_token_id] * (width - len(row)))
        ids = torch.tensor(rows)
        states = self.encoder(ids, attention_mask=ids != config.pad_token_id).last_hidden_state
        states = states.flatten(0, 1)
        # The first piece holds the stem, and the last the suffixes and clitics.
        logits: Tensor = self.heads(torch.cat([states[firsts], states[lasts]], dim=1))
        return logits.float()

    def learned(self) -> dict[str, Tensor]:
        """The weights that training changes: a quarter of the whole."""
        return {name: p.detach() for name, p in self.named_parameters() if p.requires_grad}

    def restore(self, weights: dict[str, Tensor]) -> None:
        if weights.keys() != self.learned().keys():
            raise ValueError("the saved weights belong to a different network")
        self.load_state_dict(weights, strict=False)


def length(sentence: Pieces) -> int:
    return sum(map(len, sentence)) + 2


def batches(lengths: Sequence[int], budget: int) -> Iterator[list[int]]:
    """Group indices by length, so that each padded batch has at most `budget` pieces."""
    batch: list[int] = []
    for index in sorted(range(len(lengths)), key=lengths.__getitem__):
        if batch and (len(batch) + 1) * lengths[index] > budget:
            yield batch
            batch = []
        batch.append(index)
    if batch:
        yield batch
