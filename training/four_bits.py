"""Round weights to four bits, in blocks that each have a scale."""

from typing import NamedTuple

import torch
from torch import Tensor

BLOCK = 128
_DAMPING = 0.03


class Rounded(NamedTuple):
    wholes: Tensor  # [row, column], from -8 to 7
    scales: Tensor  # [row, block]

    def values(self) -> Tensor:
        return self.wholes * self.scales.repeat_interleave(BLOCK, 1)

    def packed(self) -> Tensor:
        """Return two weights a byte, each plus 8, the first in the low half."""
        halves = (self.wholes + 8).to(torch.uint8)
        return halves[:, ::2] | halves[:, 1::2] << 4


def _wholes(values: Tensor, scales: Tensor) -> Tensor:
    return (values / scales).round().clamp(-8, 7)


def _scales(block: Tensor) -> Tensor:
    """Return each row's best scale. Clipping its largest weight makes the others more exact."""
    largest = block.gather(1, block.abs().argmax(1, keepdim=True))
    tried = torch.stack([-largest / steps for steps in (8, 8.5, 9, 9.5, 10.5)]).half().float()
    tried[tried == 0] = 1
    errors = (_wholes(block, tried) * tried - block).square().sum(2, keepdim=True)
    return tried.gather(0, errors.argmin(0, keepdim=True))[0]


def nearest(weights: Tensor) -> Rounded:
    scales = torch.cat([_scales(block) for block in weights.split(BLOCK, 1)], 1)
    return Rounded(_wholes(weights, scales.repeat_interleave(BLOCK, 1)), scales)


def compensated(weights: Tensor, products: Tensor) -> Rounded:
    """Round a column at a time, and let the later ones make up for each error, as GPTQ does.

    `products` is the sum of the outer products of the layer's inputs on some text.
    """
    damped = products.double() + _DAMPING * products.diag().mean() * torch.eye(len(products))
    inverse = torch.cholesky_inverse(torch.linalg.cholesky(damped))
    spread = torch.linalg.cholesky(inverse, upper=True).float()
    columns, wholes, scales = weights.T.float().contiguous().clone(), [], []
    for start in range(0, len(columns), BLOCK):
        end, errors = start + BLOCK, []
        scales.append(scale := _scales(columns[start:end].T)[:, 0])
        for at in range(start, end):
            wholes.append(_wholes(columns[at], scale))
            errors.append((columns[at] - wholes[-1] * scale) / spread[at, at])
            columns[at + 1 : end].addr_(spread[at, at + 1 : end], errors[-1], alpha=-1)
        columns[end:] -= spread[start:end, end:].T @ torch.stack(errors)
    return Rounded(torch.stack(wholes, 1), torch.stack(scales, 1))
