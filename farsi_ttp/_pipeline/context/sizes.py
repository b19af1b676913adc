"""The models that ship, by name. Each loads only when a line is read."""

from importlib.util import find_spec

from farsi_ttp._base.errors import InputError

from .choices import Chooser

MODELS = ("small", "large")
_LARGE_NEEDS = ("onnxruntime", "sentencepiece")


def check_model(name: str) -> None:
    """Refuse a model that does not exist, or cannot run here."""
    if name not in MODELS:
        raise InputError(f"{name!r} is not a model: use small or large")
    if name == "large" and (missing := [one for one in _LARGE_NEEDS if not find_spec(one)]):
        needs = " and ".join(missing)
        raise InputError(f'the large model needs {needs}: pip install "farsi-ttp[large]"')


def load_model(name: str) -> Chooser:
    if name == "large":
        from .large import Large

        return Large()
    from .small import Small

    return Small()
