"""The student in torch. `farsi_ttp._pipeline.context.network` is the same network in numpy."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from farsi_ttp._pipeline.context.scoring import FIRST_TAG, TAGS

WIDTH = 96
_HIDDEN = 80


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


class Student(nn.Module):
    """Reads summed feature embeddings, laid out as [place, sentence, WIDTH]."""

    def __init__(self) -> None:
        super().__init__()
        self.first, self.second = Convolution(), Convolution()
        self.onward, self.backward = nn.LSTM(WIDTH, WIDTH // 2), nn.LSTM(WIDTH, WIDTH // 2)
        self.output = nn.Linear(WIDTH, FIRST_TAG + len(TAGS))

    def forward(self, state: Tensor, present: Tensor) -> Tensor:
        """Return the logits of the tokens that are present."""
        places, count = torch.arange(len(present))[:, None], present.shape[1]
        mirror = torch.where(present, present.sum(0) - 1 - places, places)
        order = (mirror * count + torch.arange(count)).flatten()

        def flipped(values: Tensor) -> Tensor:  # the padding stays at the end
            return values.flatten(0, 1).index_select(0, order).view(values.shape)

        state = self.first(state, present)
        sides = self.onward(state)[0], flipped(self.backward(flipped(state))[0])
        state = self.second(state + torch.cat(sides, 2), present)
        logits: Tensor = self.output(state)
        return logits.float()[present]


class Embeddings(nn.Module):
    """A table of which each step touches few rows, with a step size of its own for each row."""

    table: Tensor
    squares: Tensor

    def __init__(self, features: int) -> None:
        super().__init__()
        self.register_buffer("table", 0.05 * torch.randn(features, WIDTH))
        self.register_buffer("squares", torch.zeros(features, 1))
        self.table[0] = 0

    def forward(self, features: Tensor) -> Tensor:
        self._numbers, places = features.unique(return_inverse=True)
        self._rows = self.table[self._numbers].requires_grad_()
        summed = functional.embedding_bag(places.flatten(0, 1), self._rows, mode="sum")
        return summed.view(*features.shape[:2], WIDTH)

    @torch.no_grad()
    def step(self, rate: float) -> None:
        """Move the rows of the last batch against their gradient. Row 0 stays empty."""
        numbers, gradient = self._numbers, self._rows.grad
        assert gradient is not None
        squares = 0.99 * self.squares[numbers] + gradient.square().mean(1, keepdim=True)
        self.squares[numbers] = squares
        self.table[numbers] = self._rows - gradient * (rate / (squares.sqrt() + 1e-9))
        self.table[0] = 0
