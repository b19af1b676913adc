"""A pretrained BERT, cut down to the pieces that Persian uses, and laid out to train on a CPU."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file
from sentencepiece import SentencePieceProcessor, sentencepiece_model_pb2
from torch import Tensor, nn
from torch.nn import functional

from farsi_ttp._pipeline.context.pieces import END, START, shortened

from .batches import by_size
from .fit import has_bfloat16

HEADS = 12
_PIECES = 10_000
_DROPOUT = 0.1
_ROWS_STEP = 128  # few distinct shapes, since the matrix library prepares each one anew
_THEIR_NAMES = {
    "asks": ["attention.self.query", "attention.self.key", "attention.self.value"],
    "answers": ["attention.output.dense"],
    "first_norm": ["attention.output.LayerNorm"],
    "up": ["intermediate.dense"],
    "down": ["output.dense"],
    "second_norm": ["output.LayerNorm"],
}


class Pretrained(NamedTuple):
    name: str
    size: int
    layers: int  # how many of the lowest are kept
    frozen: int  # the hints come in above these
    first_place: int
    epsilon: float


XLM_R = Pretrained("FacebookAI/xlm-roberta-base", 768, 7, 2, 2, 1e-5)
MINILM = Pretrained(
    "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2", 384, 12, 0, 0, 1e-12
)


def cut_down(words: Sequence[str], counts: Sequence[int]) -> tuple[bytes, list[int]]:
    """Keep the commonest pieces of some words. Return the splitter, and each piece's former row."""
    whole = Path(hf_hub_download(XLM_R.name, "sentencepiece.bpe.model")).read_bytes()
    model = sentencepiece_model_pb2.ModelProto.FromString(whole)
    used = np.zeros(len(model.pieces))
    splitter = SentencePieceProcessor(model_proto=whole)
    for pieces, count in zip(map(splitter.encode, words), counts, strict=True):
        used[pieces] += count
    letters = set("".join(words)) | {"▁"}
    used[[at for at, one in enumerate(model.pieces) if one.piece in letters]] = np.inf
    used[:3] = np.inf
    kept = sorted(np.argsort(-used, kind="stable")[: min(_PIECES, np.count_nonzero(used))].tolist())
    pieces = [model.pieces[at] for at in kept]
    del model.pieces[:]
    model.pieces.extend(pieces)
    # The transformer's rows are shifted by one, and its unknown, start and end are 3, 0 and 2.
    return model.SerializeToString(), [3, 0, 2, *(at + 1 for at in kept[3:])]


class Layer(nn.Module):
    """A layer of BERT, on the pieces of a batch end to end."""

    def __init__(self, size: int, epsilon: float) -> None:
        super().__init__()
        self.asks, self.answers = nn.Linear(size, 3 * size), nn.Linear(size, size)
        self.up, self.down = nn.Linear(size, 4 * size), nn.Linear(4 * size, size)
        self.first_norm, self.second_norm = (nn.LayerNorm(size, epsilon) for _ in range(2))

    def forward(self, state: Tensor, mask: Tensor, drops: Tensor | None) -> Tensor:
        count, length, size = mask.shape[0], mask.shape[-1], state.shape[1]
        asked = self.asks(state)[: count * length].view(count, length, 3, HEADS, -1)
        query, key, value = asked.permute(2, 0, 3, 1, 4).float().contiguous()
        weights = (query @ key.transpose(2, 3) * (size // HEADS) ** -0.5 + mask).softmax(3)
        heard = (weights @ value).to(state.dtype).transpose(1, 2).reshape(-1, size)
        answer = self.answers(functional.pad(heard, (0, 0, 0, len(state) - len(heard))))
        state = self.first_norm(state + _dropped(answer, drops))
        thought = self.down(functional.gelu(self.up(state)))
        updated: Tensor = self.second_norm(state + _dropped(thought, drops))
        return updated


def _dropped(values: Tensor, drops: Tensor | None) -> Tensor:
    if drops is None:
        return values
    start = int(torch.randint(len(drops) - len(values), ()))
    return values * drops[start : start + len(values)]


class Transformer(nn.Module):
    def __init__(self, kind: Pretrained, pieces: int) -> None:
        super().__init__()
        self._kind = kind
        self.pieces, self.places = nn.Embedding(pieces, kind.size), nn.Embedding(512, kind.size)
        self.norm = nn.LayerNorm(kind.size, kind.epsilon)
        self.layers = nn.ModuleList(Layer(kind.size, kind.epsilon) for _ in range(kind.layers))
        for frozen in (self.pieces, self.places, self.norm, self.layers[: kind.frozen]):
            frozen.requires_grad_(False)
        self._drops = (torch.rand(10_000, kind.size) > _DROPOUT) / (1 - _DROPOUT)

    def load_pretrained(self, rows: list[int]) -> None:
        stored = load_file(hf_hub_download(self._kind.name, "model.safetensors"))
        given = {name.removeprefix("roberta."): values for name, values in stored.items()}
        places = given["embeddings.position_embeddings.weight"][self._kind.first_place :]
        weights = {
            "pieces.weight": given["embeddings.word_embeddings.weight"][rows],
            "places.weight": places + given["embeddings.token_type_embeddings.weight"][0],
        }
        for end in ("weight", "bias"):
            weights[f"norm.{end}"] = given[f"embeddings.LayerNorm.{end}"]
            for at in range(len(self.layers)):
                for ours, theirs in _THEIR_NAMES.items():
                    found = [given[f"encoder.layer.{at}.{name}.{end}"] for name in theirs]
                    weights[f"layers.{at}.{ours}.{end}"] = torch.cat(found)
        self.load_state_dict(weights)

    def forward(self, pieces: Tensor, is_piece: Tensor, hints: Tensor | None = None) -> Tensor:
        """Return the state of each place of `pieces`, end to end. `hints` is laid out alike."""
        spare, frozen = (0, 0, 0, -pieces.numel() % _ROWS_STEP), self._kind.frozen
        state = self.norm(self.pieces(pieces) + self.places.weight[: pieces.shape[1]])
        state = functional.pad(state.flatten(0, 1), spare)
        mask = torch.where(is_piece, 0.0, -1e4)[:, None, None, :]
        self._drops = self._drops.to(state.dtype)
        for at, layer in enumerate(self.layers):
            if at == frozen and hints is not None:
                state = state + functional.pad(hints, spare).to(state.dtype)
            state = layer(state, mask, self._drops if self.training and at >= frozen else None)
        return state[: pieces.numel()].float()


def means(states: Tensor, is_piece: Tensor) -> Tensor:
    """Return the mean state of each sentence."""
    shares = is_piece / is_piece.sum(1, keepdim=True)
    return (shares[:, None] @ states.view(*is_piece.shape, -1))[:, 0]


@torch.no_grad()
def meanings(words: Sequence[str]) -> Tensor:
    """Return MiniLM's vector for each word. It was trained to put like meanings close together."""
    splitter, rows = cut_down(words, [1] * len(words))
    transformer = Transformer(MINILM, len(rows)).eval()
    transformer.load_pretrained(rows)
    if has_bfloat16():
        transformer.bfloat16()
    split = SentencePieceProcessor(model_proto=splitter).encode
    pieces = [[START, *shortened(split(word)), END] for word in words]
    vectors = torch.zeros(len(words), MINILM.size)
    for group in by_size(list(map(len, pieces)), 2048):
        given = nn.utils.rnn.pad_sequence([torch.tensor(pieces[at]) for at in group], True, -1)
        vectors[group] = means(transformer(given.clamp(min=0), given >= 0), given >= 0)
    return vectors
