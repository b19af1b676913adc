"""Download the upstream files of the manifest."""

import re
import tarfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPException
from typing import IO, NamedTuple
from urllib.parse import quote
from urllib.request import urlopen

from farsi_ttp._base.errors import InputError

from .manifest import Input, checksum

GITHUB = "https://github.com"
_TIMEOUT_SECONDS = 60


class Upstream(NamedTuple):
    path: str
    content: bytes

    @property
    def text(self) -> str:
        return self.content.decode("utf-8")


@contextmanager
def _opened(url: str) -> Iterator[IO[bytes]]:
    try:
        with urlopen(url, timeout=_TIMEOUT_SECONDS) as response:
            yield response
    except (OSError, EOFError, HTTPException, tarfile.TarError, zlib.error) as error:
        raise InputError(f"cannot fetch {url}: {getattr(error, 'reason', error)}") from None


def _matching(url: str, glob: str) -> list[Upstream]:
    """Stream a repository's archive, since no listing of its folders can be had without a key."""
    pattern = re.escape(glob).replace(r"\*\*/", "(?:.+/)?").replace(r"\*", "[^/]*")
    found = []
    with _opened(url) as response, tarfile.open(fileobj=response, mode="r|gz") as archive:
        for member in archive:
            path = member.name.partition("/")[2]  # the top folder is named for the revision
            wanted = member.isfile() and re.fullmatch(pattern, path)
            if wanted and (file := archive.extractfile(member)):
                found.append(Upstream(path, file.read()))
    if not found:
        raise InputError(f"{url} holds no {glob}")
    return sorted(found, key=lambda one: one.path.encode())


def download(wanted: Input, host: str) -> list[Upstream]:
    """Return the file with its checksum verified, or the files of a glob in byte order."""
    repository = f"{host.rstrip('/')}/{wanted.source.repository}"
    if "*" in wanted.path:
        return _matching(f"{repository}/archive/{wanted.source.revision}.tar.gz", wanted.path)
    url = f"{repository}/raw/{wanted.source.revision}/{quote(wanted.path)}"
    with _opened(url) as response:
        content = response.read()
    if wanted.sha256 and checksum(content) != wanted.sha256:
        raise InputError(f"{url} does not have the manifest's checksum")
    return [Upstream(wanted.path, content)]
