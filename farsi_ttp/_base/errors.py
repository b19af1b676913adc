"""What bad input raises."""


class InputError(ValueError):
    """The input cannot be read. The message names the cause, and the place if there is one."""


def check_text(text: object) -> None:
    if not isinstance(text, str):
        raise TypeError(f"expected text as str, not {type(text).__name__}")
