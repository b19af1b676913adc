"""Put the service together: its routes, its page, its guards and its answers to bad input."""

import mimetypes
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.responses import FileResponse, Response
from starlette.staticfiles import StaticFiles

from farsi_ttp import __version__
from farsi_ttp._base.errors import InputError

from . import lexicon_routes, reading_routes
from .editing import routes as page_routes
from .guards import Access, Guards
from .refusals import REFUSALS, refusal
from .service import Service

_PAGE = Path(__file__).with_name("page")
_TYPES = {".js": "text/javascript", ".css": "text/css", ".woff2": "font/woff2"}


def _malformed(error: RequestValidationError) -> str:
    first = error.errors()[0]
    if first["type"] == "json_invalid":
        return f"the body is not JSON: {first['ctx']['error']} at character {first['loc'][1]}"
    if len(first["loc"]) == 1:
        return "the body must be a JSON object"
    return f"{first['loc'][1]}: {first['msg']}"


async def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        return refusal(400, _malformed(error))
    if isinstance(error, HTTPException):
        return refusal(error.status_code, error.detail, error.headers)
    if isinstance(error, ClientDisconnect):  # nobody hears this, but the log is spared a trace
        return refusal(400, "the body broke off")
    return refusal(422, str(error))


def create_app(service: Service, access: Access) -> FastAPI:
    app = FastAPI(
        title="farsi-ttp", version=__version__, description="Persian text to phonemes.",
        responses=REFUSALS, generate_unique_id_function=lambda route: route.name,
        docs_url=None, redoc_url=None,  # they would load scripts from another site
    )  # fmt: skip
    app.include_router(reading_routes.router(service))
    app.include_router(lexicon_routes.router(service, access))
    app.include_router(page_routes.router(service, access))
    for extension, kind in _TYPES.items():
        mimetypes.add_type(kind, extension)  # Windows may hold others, which browsers refuse
    app.mount("/static", StaticFiles(directory=_PAGE))

    @app.get("/", include_in_schema=False)
    async def page() -> Response:
        return FileResponse(_PAGE / "index.html")

    for kind_of_error in (RequestValidationError, HTTPException, ClientDisconnect, InputError):
        app.add_exception_handler(kind_of_error, _refuse)
    app.add_middleware(Guards, access=access)
    return app
