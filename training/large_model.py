"""The large model in torch: a pretrained transformer, with hints from the analyser."""

from collections.abc import Sequence

import torch
from sentencepiece import SentencePieceProcessor
from torch import nn
from torch.nn import functional

from farsi_ttp._pipeline.context.pieces import END, START, shortened

from .batches import Batch
from .layers import WIDTH, Head, Scores, Table
from .transformer import XLM_R, Transformer, means

SIZE, STATE = XLM_R.size, 128


class Large(nn.Module):
    def __init__(self, features: int, names: int, splitter: bytes) -> None:
        super().__init__()
        self._splitter = SentencePieceProcessor(model_proto=splitter)
        self.features = Table(features, WIDTH, rate=0.01)
        self.transformer = Transformer(XLM_R, len(self._splitter))
        self.hint = nn.Linear(WIDTH, SIZE)
        nn.init.zeros_(self.hint.weight)
        nn.init.zeros_(self.hint.bias)
        # A word's first piece holds its stem, its last the endings, and the mean of all the topic.
        self.state = nn.Linear(3 * SIZE + WIDTH, STATE)
        self.head = Head(names, STATE, rate=0.025)

    def split(self, spellings: Sequence[str]) -> list[int]:
        """Cut the distinct words of the examples into pieces, and return how many each has."""
        self._pieces = [shortened(self._splitter.encode(word)) for word in spellings]
        return list(map(len, self._pieces))

    def forward(self, batch: Batch) -> Scores:
        words, rows, owners = iter(enumerate(batch.words.tolist())), [], []
        for count in batch.present.sum(1).tolist():
            own = [
                (piece, at)
                for at, word in map(next, [words] * count)
                for piece in self._pieces[word]
            ]
            rows.append([START, *(piece for piece, _ in own), END])
            owners.append([-1, *(at for _, at in own), -1])
        width = max(map(len, rows))
        pieces = torch.tensor([row + [-1] * (width - len(row)) for row in rows])
        owner = torch.tensor([row + [-1] * (width - len(row)) for row in owners]).flatten()
        firsts = ((owner >= 0) & (owner != owner.roll(1))).nonzero()[:, 0]
        lasts = ((owner >= 0) & (owner != owner.roll(-1))).nonzero()[:, 0]
        known = functional.layer_norm(self.features(batch.features), (WIDTH,))
        hints = functional.pad(self.hint(known), (0, 0, 0, 1))[owner]
        is_piece = pieces >= 0
        states = self.transformer(pieces.clamp(min=0), is_piece, hints)
        seen = (states[firsts], states[lasts], means(states, is_piece)[firsts // width], known)
        scores: Scores = self.head(batch, self.state(torch.cat(seen, 1)))
        return scores
