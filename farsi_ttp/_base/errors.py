"""The one exception that bad input raises."""


class InputError(ValueError):
    """The input cannot be read. The message names the cause, and the place if there is one."""
