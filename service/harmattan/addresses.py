"""The types of the settings that hold web addresses."""

import re
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

_ADDRESS = re.compile(
    r"(?P<origin>https?://([\w.-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?)(?P<path>(/[\w.~-]+)*)/?",
    re.IGNORECASE | re.ASCII,
)


def split_address(address: str) -> tuple[str, str]:
    """The origin as a browser spells it, and the path without a closing slash."""
    if not (match := _ADDRESS.fullmatch(address)):
        raise ValueError("write an address such as https://example.org")
    origin = match["origin"].lower()
    return origin.removesuffix(":443" if origin.startswith("https") else ":80"), match["path"]


def _origin(text: str) -> str:
    if text == "*":
        return text
    origin, path = split_address(text)
    if path:
        raise ValueError(f"an origin has no path, so write {origin}")
    return origin


def _listed(value: object) -> object:
    """Commas, spaces and a JSON list all do."""
    if not isinstance(value, str):
        return value
    return re.findall(r"""[^\s,"']+""", value.strip().removeprefix("[").removesuffix("]"))


PublicUrl = Annotated[str, AfterValidator(lambda address: "".join(split_address(address)))]
Origins = Annotated[tuple[Annotated[str, AfterValidator(_origin)], ...], BeforeValidator(_listed)]
