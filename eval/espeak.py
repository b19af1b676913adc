"""The peer, eSpeak NG as Piper embeds it: `python -m eval.espeak < text > ipa`.

Each line is answered at once, and nothing of farsi-ttp is imported, so it can be timed fairly.
"""

import io
import sys
from collections.abc import Callable
from functools import cache


@cache
def _phonemizer() -> Callable[[str, str], list[list[str]]]:
    try:
        from piper.phonemize_espeak import EspeakPhonemizer
    except ModuleNotFoundError:
        sys.exit("eSpeak NG comes with piper-tts: pip install '.[peers]'")
    return EspeakPhonemizer().phonemize  # type: ignore[no-any-return]


def phonemize(lines: list[str]) -> list[str]:
    """Return one line of IPA for each line, however many sentences eSpeak finds in it."""
    return [" ".join(map("".join, _phonemizer()("fa", line))) for line in lines]


def main() -> None:
    for line in io.TextIOWrapper(sys.stdin.buffer, encoding="utf-8-sig"):
        (said,) = phonemize([line.rstrip("\n")])
        sys.stdout.buffer.write(f"{said}\n".encode())
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
