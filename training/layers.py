"""The parts that both models have, in torch. The package runs the same in numpy."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from .batches import Batch
from .examples import TAGS, UNKNOWN

WIDTH = 96
_HIDDEN = 80
_IMPOSSIBLE = -1e4
_TAG_WEIGHT, _BREAK_WEIGHT = 0.15, 0.3
_WORD_UNSEEN, _NAME_UNSEEN = 0.3, 0.15  # how often training sees a word as if it were new


class Table(nn.Module):
    """Vectors of which each step touches few, with a step size of its own for each."""

    vectors: Tensor
    squares: Tensor

    def __init__(self, rows: int, width: int, rate: float) -> None:
        super().__init__()
        self.register_buffer("vectors", torch.zeros(rows, width))
        self.register_buffer("squares", torch.zeros(rows, 1))
        self.rate = rate

    def forward(self, numbers: Tensor) -> Tensor:
        """Return the sum of the vectors that each row of numbers names."""
        self._numbers, places = numbers.unique(return_inverse=True)
        self._rows = self.vectors[self._numbers].requires_grad_(self.rate > 0)
        return functional.embedding_bag(places, self._rows, mode="sum")

    @torch.no_grad()
    def step(self, pace: float) -> None:
        """Move the vectors of the last batch against their gradient. Vector 0 stays empty."""
        numbers, gradient = self._numbers, self._rows.grad
        if gradient is None:
            return
        squares = 0.99 * self.squares[numbers] + gradient.square().mean(1, keepdim=True)
        self.squares[numbers] = squares
        # The constant keeps a vector still while its words are already read right.
        self.vectors[numbers] = self._rows - gradient * (self.rate * pace / (squares.sqrt() + 2e-5))
        self.vectors[0] = 0


def _forgetting(numbers: Tensor, rate: float) -> Tensor:
    """Blank the first of each row's two identifying names at this rate, and both at half of it."""
    dice, kept = torch.rand(len(numbers)), numbers.clone()
    kept[:, 0] *= dice >= rate
    kept[:, 1] *= dice >= rate / 2
    return kept


class Convolution(nn.Module):
    """A residual block that sees one token to each side."""

    def __init__(self) -> None:
        super().__init__()
        self.spread, self.gather = nn.Linear(3 * WIDTH, _HIDDEN), nn.Linear(_HIDDEN, WIDTH)

    def forward(self, state: Tensor, present: Tensor) -> Tensor:
        padded = functional.pad(state * present[..., None], (0, 0, 0, 0, 1, 1))
        window = torch.cat((padded[:-2], padded[1:-1], padded[2:]), 2)
        updated: Tensor = state + self.gather(self.spread(window).relu())
        return updated


class Reader(nn.Module):
    """Gives each token a state in context: a convolution, two LSTMs and a convolution."""

    def __init__(self, features: int, rate: float, dropout: float) -> None:
        super().__init__()
        self.embeddings = Table(features, WIDTH, rate)
        self.first, self.second = Convolution(), Convolution()
        self.onward, self.backward = nn.LSTM(WIDTH, WIDTH // 2), nn.LSTM(WIDTH, WIDTH // 2)
        # Drawing a dropout mask at each step would take as long as the step.
        self._masks = (torch.rand(30_000, WIDTH) > dropout) / (1 - dropout)

    def forward(self, batch: Batch) -> Tensor:
        features = _forgetting(batch.features, _WORD_UNSEEN) if self.training else batch.features
        vectors = self.embeddings(features)
        if self.training:
            start = int(torch.randint(len(self._masks) - len(vectors), ()))
            vectors = vectors * self._masks[start : start + len(vectors)]
        present = batch.present.T  # the layers take [place, sentence, WIDTH]
        places, count = torch.arange(len(present))[:, None], present.shape[1]
        own = (places * count + torch.arange(count)).T[batch.present]
        mirror = torch.where(present, present.sum(0) - 1 - places, places)
        order = (mirror * count + torch.arange(count)).flatten()

        def flipped(values: Tensor) -> Tensor:  # the padding stays at the end
            return values.flatten(0, 1).index_select(0, order).view(values.shape)

        state = vectors.new_zeros(present.numel(), WIDTH).index_copy(0, own, vectors)
        state = self.first(state.view(*present.shape, WIDTH), present)
        sides = self.onward(state)[0], flipped(self.backward(flipped(state))[0])
        state = self.second(state + torch.cat(sides, 2), present)
        return state.flatten(0, 1).index_select(0, own).float()


class Scores(NamedTuple):
    outcomes: Tensor  # [token, reading, ezafe]: log probabilities
    breaks: Tensor
    tags: Tensor  # never used to choose, but a rich signal to learn from


class Head(nn.Module):
    """Scores each reading, without and with the ezafe, against its word's state."""

    def __init__(self, names: int, width: int, rate: float, extra: int = 0) -> None:
        """`extra` is the width of what only the readings are scored against."""
        super().__init__()
        self.output = nn.Linear(width, 2 + len(TAGS))  # the ezafe, the break and the tags
        self.candidates = Table(names, width + extra, rate)
        self.biases = Table(names, 1, 30 * rate)
        self.cost_weight = nn.Parameter(torch.tensor(0.6))

    def forward(self, batch: Batch, state: Tensor, *extra: Tensor) -> Scores:
        output = self.output(state)
        names = _forgetting(batch.names, _NAME_UNSEEN) if self.training else batch.names
        seen = torch.cat((state, *extra), 1).index_select(0, batch.scored.nonzero()[:, 0])
        fits = (self.candidates(names) * seen).sum(1) + self.biases(names)[:, 0]
        scores = torch.zeros_like(batch.costs).masked_scatter(batch.scored, fits)
        scores = scores - self.cost_weight * batch.costs
        joint = torch.stack((scores, scores + output[:, :1]), 2)
        joint = joint.masked_fill(~batch.possible, _IMPOSSIBLE).flatten(1).log_softmax(1)
        return Scores(joint.view_as(batch.possible), output[:, 1], output[:, 2:])


def loss(scores: Scores, batch: Batch) -> Tensor:
    """A label trains the sum over the outcomes that agree with it, and the teacher each outcome."""
    outcomes, right = scores.outcomes.flatten(1), batch.right.flatten(1)
    labelled = outcomes.masked_fill(right == 0, _IMPOSSIBLE).logsumexp(1) * right.any(1)
    chosen = -torch.where(batch.is_taught, (right * outcomes).sum(1), labelled)
    tags = -(batch.tags * scores.tags.log_softmax(1)).sum(1)
    breaks = functional.binary_cross_entropy_with_logits(
        scores.breaks,
        batch.breaks.clamp(min=0),
        (batch.breaks != UNKNOWN).float(),
        reduction="none",
    )
    return (batch.trust * (chosen + _BREAK_WEIGHT * breaks) + _TAG_WEIGHT * tags).mean()
