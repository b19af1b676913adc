"""The small model in torch."""

import torch
from torch import Tensor, nn

from farsi_ttp._pipeline.context.features import STEM
from farsi_ttp._pipeline.context.small import TOPIC_REACH

from .batches import Batch
from .fit import Saved, has_bfloat16, restore
from .layers import WIDTH, Head, Reader, Scores, Table

FIRST = "small-first.pt"  # the model as it was before any teaching
TOPIC_WIDTH = 64
_TOPIC_UNSEEN = 0.15


class Small(nn.Module):
    def __init__(self, features: int, names: int) -> None:
        super().__init__()
        self.reader = Reader(features, rate=0.04, dropout=0.2)
        self.topics = Table(features, TOPIC_WIDTH, rate=0.02)
        self.head = Head(names, WIDTH, rate=0.02, extra=TOPIC_WIDTH)

    def _topics(self, batch: Batch) -> Tensor:
        """Sum the topics of the words around each."""
        stems = batch.features[:, STEM, None]
        if self.training:
            stems = stems * (torch.rand(stems.shape) >= _TOPIC_UNSEEN)
        present, own = batch.present, self.topics(stems)
        placed = own.new_zeros(*present.shape, TOPIC_WIDTH).masked_scatter(present[..., None], own)
        places = torch.arange(present.shape[1])
        near = ((places[:, None] - places).abs() <= TOPIC_REACH).float()
        around: Tensor = ((near @ placed)[present] - own) / (present.float() @ near)[
            present, None
        ].sqrt()
        return around

    def forward(self, batch: Batch) -> Scores:
        with torch.autocast("cpu", enabled=has_bfloat16()):
            state = self.reader(batch)
        scores: Scores = self.head(batch, state, self._topics(batch))
        return scores


def build(saved: Saved) -> Small:
    model = Small(len(saved["features"]), len(saved["names"]))
    restore(model, saved["weights"])
    return model
