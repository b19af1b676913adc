"""Make a sentence audible, with eSpeak NG or a Piper voice."""

import io
import os
import shutil
import subprocess
import wave
from tempfile import TemporaryDirectory
from typing import Protocol

from farsi_ttp._api.phonemizer import Phonemizer
from farsi_ttp._base.errors import InputError

_ESPEAK_SECONDS = 60


class Voice(Protocol):
    name: str

    def wav(self, reader: Phonemizer, text: str) -> bytes: ...


class Espeak:
    name = "eSpeak NG"

    def __init__(self, program: str) -> None:
        self._program = program

    def wav(self, reader: Phonemizer, text: str) -> bytes:
        phonemes = reader.phonemize(text, format="espeak", prosody=True) + "\n"
        with TemporaryDirectory() as folder:
            path = os.path.join(folder, "said.wav")  # on a pipe, the header has no length
            command = [self._program, "-v", "fa", "-s", "150", "--stdin", "-w", path]
            done = subprocess.run(
                command, input=phonemes.encode(), capture_output=True, timeout=_ESPEAK_SECONDS
            )
            if done.returncode or not os.path.exists(path):
                raise InputError(f"eSpeak NG made no sound: {done.stderr.decode(errors='replace')}")
            with open(path, "rb") as file:
                return file.read()


class Piper:
    name = "Piper"

    def __init__(self, path: str) -> None:
        for needed in (path, f"{path}.json"):
            if not os.path.isfile(needed):
                raise InputError(
                    f"a Piper voice is an .onnx file and its .json: {needed} is missing"
                )
        try:
            from piper import PiperVoice
        except ImportError:
            raise InputError("--voice needs Piper: pip install piper-tts") from None
        try:
            self._voice = PiperVoice.load(path)
        except Exception as error:  # ONNX Runtime's errors have no narrower base
            raise InputError(f"{path} is not a Piper voice: {error}") from None

    def wav(self, reader: Phonemizer, text: str) -> bytes:
        sound = io.BytesIO()
        with wave.open(sound, "wb") as file:
            file.setparams((1, 2, self._voice.config.sample_rate, 0, "NONE", ""))
            for sentence in reader.stream(text, format="piper", prosody=True):
                for chunk in self._voice.synthesize(sentence):
                    file.writeframes(chunk.audio_int16_bytes)
        return sound.getvalue()


def find_voice(piper_path: str | None) -> Voice | None:
    if piper_path:
        return Piper(piper_path)
    program = shutil.which("espeak-ng")
    return Espeak(program) if program else None
