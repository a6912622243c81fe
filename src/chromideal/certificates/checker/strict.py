"""Reading the parts of a proof. Anything of the wrong shape makes the proof invalid."""

import reprlib
from typing import Any

from chromideal.errors import ChromidealError


class Invalid(ChromidealError):
    """The proof does not prove the claim. The message says why."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Invalid(reason)


def fields(value: Any, *keys: str) -> list[Any]:
    """The values of an object that has exactly these keys."""
    if type(value) is not dict or value.keys() != set(keys):
        raise Invalid(f"expected an object with the keys {', '.join(keys)}; found {brief(value)}")
    return [value[key] for key in keys]


def array(value: Any, length: int | None = None) -> list[Any]:
    if type(value) is not list or length not in (None, len(value)):
        wanted = "a list" if length is None else f"a list of {length} items"
        raise Invalid(f"expected {wanted}; found {brief(value)}")
    return value


def integer(value: Any) -> int:
    if type(value) is not int:
        raise Invalid(f"expected an integer; found {brief(value)}")
    return value


def brief(value: Any) -> str:
    return reprlib.repr(value)
