"""Serve a page to try, see and correct readings, and the same reader to other programs."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from importlib.util import find_spec

from farsi_ttp._base.errors import InputError

from . import streams

EXAMPLES = """\
On any address but this machine's own, the lexicon needs a token. It is printed at the start,
or taken from FARSI_TTP_TOKEN.

examples:
  farsi-ttp serve
  farsi-ttp serve --lexicon mine.tsv --port 9000
  curl localhost:8000/phonemize -d '{"text": "کتاب من", "format": "piper"}'
"""


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--host", default="127.0.0.1", help="listen on this address (default: %(default)s)")
    add("--port", type=_port, default=8000, help="0 takes a free one (default: %(default)s)")
    add(
        "--lexicon", metavar="FILE", default="my-words.tsv",
        help="your own words, to which corrections are saved (default: %(default)s)",
    )  # fmt: skip
    streams.add_model(parser)
    add("--voice", metavar="ONNX", help="a Piper voice for the page (default: eSpeak NG, if found)")
    add(
        "--max-bytes", type=streams.positive, default=2_000_000, metavar="N",
        help="refuse a larger request (default: %(default)s)",
    )  # fmt: skip


def run(options: Namespace) -> None:
    if not all(map(find_spec, ("fastapi", "uvicorn"))):
        raise InputError('serve needs its extra: in the clone, run pip install ".[serve]"')
    from farsi_ttp._serve.server import serve

    serve(
        options.host, options.port, options.lexicon, options.model, options.voice, options.max_bytes
    )
