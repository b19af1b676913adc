"""The bodies of requests. Their options are read off the Python interface, and so follow it."""

import inspect
import warnings
from collections.abc import Callable
from typing import Annotated, Any, Literal, get_type_hints

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, create_model, field_validator

from farsi_ttp._api.morphology import LANGUAGES
from farsi_ttp._api.phonemizer import _Options
from farsi_ttp._pipeline.segment.segmenter import MODES
from farsi_ttp._pipeline.write.formats import FORMATS
from farsi_ttp._pipeline.write.style import Style

# With a constraint, pydantic also refuses half of a surrogate pair, which JSON can spell.
Text = Annotated[str, StringConstraints(min_length=0)]
_SEPARATOR = Annotated[str, StringConstraints(max_length=16)]  # it is written after every phone
_EXAMPLES = {"text": "کتاب من روی میز است.", "word": "کتابم"}


class Body(BaseModel):
    """A misspelled option is refused, where passing it over would give the wrong output."""

    model_config = ConfigDict(extra="forbid", strict=True)

    @field_validator("*", mode="before")
    @classmethod
    def _whole(cls, value: object) -> object:
        """In JSON, 5.0 is an integer."""
        return int(value) if isinstance(value, float) and value.is_integer() else value


def _one_of(choices: object) -> Any:
    return Literal[tuple(choices)]  # type: ignore[arg-type]


def body_for(method: Callable[..., object], **given: Any) -> Any:
    """Return the model of a body that has the `given` fields, and a method's options."""
    styles = get_type_hints(_Options)
    narrowed = styles | {
        "format": _one_of(FORMATS), "lang": _one_of(LANGUAGES), "phone_separator": _SEPARATOR,
    }  # fmt: skip
    fields: dict[str, Any] = {
        name: (kind, Field(examples=[_EXAMPLES[name]])) for name, kind in given.items()
    }
    for name, parameter in inspect.signature(method).parameters.items():
        if parameter.kind is parameter.KEYWORD_ONLY:
            fields[name] = narrowed.get(name, parameter.annotation), parameter.default
        elif parameter.kind is parameter.VAR_KEYWORD:
            fields |= {option: (narrowed[option], getattr(Style(), option)) for option in styles}
    fields["mode"] = _one_of(MODES), "full"
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", 'Field name "register"')  # harmless: it is ABCMeta's
        return create_model(f"{method.__name__.title()}Request", __base__=Body, **fields)
