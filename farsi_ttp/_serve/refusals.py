"""The one shape in which a request is refused."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel
from starlette.responses import JSONResponse

_LONGEST = 400  # a message may quote the input


class Refusal(BaseModel):
    error: str


def described(meanings: Mapping[int, str]) -> dict[int | str, dict[str, Any]]:
    """Return some refusals as the OpenAPI description lists them."""
    return {status: {"model": Refusal, "description": why} for status, why in meanings.items()}


REFUSALS = described(
    {
        400: "The body is not JSON, or does not fit the schema",
        403: "The request came from another website",
        413: "The body is over the limit that /health states",
        422: "The body fits the schema but cannot be read: malformed SSML, options that clash",
    }
)


def refusal(status: int, cause: str, headers: Mapping[str, str] | None = None) -> JSONResponse:
    if len(cause) > _LONGEST:
        cause = f"{cause[: _LONGEST // 2]}…{cause[-_LONGEST // 2 :]}"
    line = " ".join(cause.splitlines()).encode(errors="backslashreplace").decode()
    return JSONResponse({"error": line}, status, headers)
