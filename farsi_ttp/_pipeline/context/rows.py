"""An entry as the row of numbers that a model reads."""

import struct
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from farsi_ttp._base.built import open_keys
from farsi_ttp._language.reading import MAYBE

from . import candidates
from .entries import MOST_READINGS, Entry
from .features import FEATURE_COUNT, features

FULL_STOP, SPOKEN, OPEN = 1, 2, 4  # OPEN: there is something to decide
NO_READING = 4  # in place of a reading's ezafe class

_WORD = struct.Struct(f"<{FEATURE_COUNT + 1}i")  # its features and its flags
_READING = struct.Struct(
    f"<{candidates.NAME_COUNT}H2B"
)  # its names, its cost, and the rest as bits
_NO_NAMES = (0,) * candidates.NAME_COUNT
_BLANK = _READING.pack(*_NO_NAMES, 0, NO_READING)
_GROUP_SHIFT, _REPEAT_SHIFT, _THREE_BITS = 3, 6, 7
_READING_TYPE = [("names", "<u2", candidates.NAME_COUNT), ("cost", "u1"), ("kind", "u1")]
_ROW_TYPE = np.dtype(
    [
        ("features", "<i4", FEATURE_COUNT),
        ("flags", "<i4"),
        ("readings", _READING_TYPE, MOST_READINGS),
    ]
)


class Rows(NamedTuple):
    """The distinct words of a batch. The last five have a column for each reading."""

    features: NDArray[np.int32]
    flags: NDArray[np.int32]
    names: NDArray[np.uint16]
    costs: NDArray[np.uint8]
    ezafes: NDArray[np.uint8]  # the ezafe class
    groups: NDArray[np.uint8]  # the first reading that sounds the same
    repeats: NDArray[np.uint8]


def unpack(packed: bytes) -> Rows:
    """Read packed rows, end to end."""
    rows = np.frombuffer(packed, _ROW_TYPE)
    names, costs, kinds = (rows["readings"][field] for field in ("names", "cost", "kind"))
    rest = kinds & _THREE_BITS, kinds >> _GROUP_SHIFT & _THREE_BITS, kinds >> _REPEAT_SHIFT
    return Rows(rows["features"], rows["flags"], names, costs, *rest)


class Packer:
    """Numbers features and names as one model does. What it never learned is number 0."""

    def __init__(self, model: str) -> None:
        self._feature = open_keys(f"models/{model}_features.marisa").get
        self._name = open_keys(f"models/{model}_names.marisa").get

    def __call__(self, entry: Entry) -> bytes:
        readings = entry.readings
        is_open = len(readings) > 1 or any(reading.ezafe == MAYBE for reading in readings)
        flags = FULL_STOP * entry.is_full_stop | SPOKEN * bool(readings) | OPEN * is_open
        row = _WORD.pack(*[self._feature(name, -1) + 1 for name in features(entry)], flags)
        if len(readings) == 1:
            row += _READING.pack(*_NO_NAMES, 0, readings[0].ezafe)
        else:
            columns = readings, candidates.costs(entry), candidates.sound_groups(entry)
            for reading, cost, group, repeats in zip(
                *columns, candidates.repeats(entry), strict=True
            ):
                names = [self._name(name, -1) + 1 for name in candidates.names(entry, reading)]
                kind = repeats << _REPEAT_SHIFT | group << _GROUP_SHIFT | reading.ezafe
                row += _READING.pack(*names, cost, kind)
        return row + _BLANK * (MOST_READINGS - len(readings))
