"""Write the large model's transformer as an ONNX graph, with weights of four bits."""

import io
from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper
from torch import Tensor, nn
from torch.nn import functional

from farsi_ttp._base.built import seal

from .batches import Batch
from .four_bits import BLOCK, Rounded, compensated, nearest
from .large_model import SIZE, Large
from .layers import WIDTH
from .saving import MODELS
from .transformer import HEADS, XLM_R, Layer

_OWN_OPERATORS = "com.microsoft"
_IN_INT8 = 4  # MatMulNBits' accuracy level: it rounds its input to int8, a block at a time
_LEAST_HALVED = 4000  # larger arrays of floats are stored in 16 bits
_AXES = {"pieces": "all", "owners": "inner", "firsts": "words", "lasts": "words", "known": "words"}


def _through(layer: Layer, state: Tensor) -> Tensor:
    asked = layer.asks(state).view(-1, 3 * HEADS, SIZE // HEADS).transpose(0, 1)
    query, key, value = asked.split(HEADS)
    weights = (query @ key.transpose(1, 2) * (SIZE // HEADS) ** -0.5).softmax(2)
    state = layer.first_norm(state + layer.answers((weights @ value).transpose(0, 1).flatten(1)))
    updated: Tensor = layer.second_norm(state + layer.down(functional.gelu(layer.up(state))))
    return updated


class _OneSentence(nn.Module):
    """The large model up to its head, with no padding and no masks."""

    def __init__(self, model: Large) -> None:
        super().__init__()
        pieces = nearest(model.transformer.pieces.weight)
        self.transformer, self.hint, self.state = model.transformer, model.hint, model.state
        self.table, self.scales = nn.Buffer(pieces.packed()), nn.Buffer(pieces.scales)

    def _vectors(self, pieces: Tensor) -> Tensor:
        pairs = self.table[pieces].float()
        high = (pairs / 16).floor()
        wholes = torch.stack((pairs - 16 * high, high), 2).view(-1, SIZE // BLOCK, BLOCK) - 8
        return (wholes * self.scales[pieces][:, :, None]).flatten(1)

    def forward(
        self, pieces: Tensor, owners: Tensor, firsts: Tensor, lasts: Tensor, known: Tensor
    ) -> Tensor:
        own = self.transformer
        state = own.norm(self._vectors(pieces) + own.places.weight[: pieces.shape[0]])
        known = functional.layer_norm(known, (WIDTH,))
        for at, layer in enumerate(own.layers):
            if at == XLM_R.frozen:
                edge = torch.zeros(1, SIZE)
                state = state + torch.cat((edge, self.hint(known)[owners], edge))
            state = _through(layer, state)
        first = state[firsts]
        seen = first, state[lasts], state.mean(0).expand_as(first), known
        states: Tensor = self.state(torch.cat(seen, 1))
        return states


def _rounded(model: Large, samples: Iterable[Batch]) -> dict[str, Rounded]:
    """Round each linear layer of the transformer, so that it errs least on some text."""
    layers = model.transformer.named_modules(prefix="transformer")
    names = {layer: f"{name}.weight" for name, layer in layers if isinstance(layer, nn.Linear)}
    products: dict[nn.Module, Tensor] = defaultdict(lambda: torch.zeros(()))

    def note(layer: nn.Module, given: tuple[Tensor]) -> None:
        products[layer] = products[layer] + given[0].float().T @ given[0].float()

    hooks = [layer.register_forward_pre_hook(note) for layer in names]
    for batch in samples:
        model(batch)
    for hook in hooks:
        hook.remove()
    return {name: compensated(layer.weight, products[layer]) for layer, name in names.items()}


def _product(node: onnx.NodeProto, rounded: Rounded) -> Iterator[onnx.NodeProto]:
    """Yield the nodes that do a Gemm's work with rounded weights."""
    (given, weights, bias), (result,) = node.input, node.output
    rows, columns = rounded.wholes.shape
    yield helper.make_node(
        "MatMulNBits", [given, weights, f"{weights}.scales"], [f"{result}.product"],
        domain=_OWN_OPERATORS, K=columns, N=rows, bits=4, block_size=BLOCK, accuracy_level=_IN_INT8,
    )  # fmt: skip
    yield helper.make_node("Add", [f"{result}.product", bias], [result])


def _shrink(graph: onnx.GraphProto, rounded: dict[str, Rounded]) -> None:
    arrays = {one.name: numpy_helper.to_array(one) for one in graph.initializer}
    for name, weights in rounded.items():
        arrays[name] = weights.packed().view(len(weights.wholes), -1, BLOCK // 2).numpy()
        arrays[f"{name}.scales"] = weights.scales.flatten().numpy()
    nodes = []
    for name, values in list(arrays.items()):
        if values.dtype == np.float32 and values.size >= _LEAST_HALVED:
            arrays[f"{name}.half"] = arrays.pop(name).astype(np.float16)
            nodes.append(
                helper.make_node("Cast", [f"{name}.half"], [name], to=onnx.TensorProto.FLOAT)
            )
    for node in graph.node:
        is_rounded = node.op_type == "Gemm" and node.input[1] in rounded
        nodes += _product(node, rounded[node.input[1]]) if is_rounded else [node]
    del graph.node[:], graph.initializer[:]
    graph.node.extend(nodes)
    graph.initializer.extend(numpy_helper.from_array(one, name) for name, one in arrays.items())


def save_graph(model: Large, samples: Iterable[Batch]) -> None:
    """The samples show what the layers are given."""
    rounded, places, plain = _rounded(model, samples), torch.arange(3), io.BytesIO()
    torch.onnx.export(
        _OneSentence(model.float()).eval(),
        (torch.arange(5), places, places + 1, places + 1, torch.zeros(3, WIDTH)),
        plain, input_names=list(_AXES), opset_version=17, dynamo=False,
        dynamic_axes={name: {0: size} for name, size in _AXES.items()},
    )  # fmt: skip
    written = onnx.load_from_string(plain.getvalue())
    _shrink(written.graph, rounded)
    written.opset_import.append(helper.make_opsetid(_OWN_OPERATORS, 1))
    onnx.save(written, MODELS / "large.onnx")
    seal(MODELS / "large.onnx")
