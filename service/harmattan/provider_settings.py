"""Where references are fetched from. The service reads these from its settings."""

from typing import Annotated
from urllib.parse import urlsplit

from pydantic import AfterValidator, BaseModel, Field, PositiveFloat


def _scheme_and_host(url: str) -> str:
    if not (url := url.strip().rstrip("/")):
        return url
    parts = urlsplit(url)
    extras = parts.query or parts.fragment or "@" in parts.netloc
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0 or extras:
        raise ValueError("write it as https://host, or leave it empty to turn the provider off")
    return url


Address = Annotated[str, AfterValidator(_scheme_and_host)]


class ProviderSettings(BaseModel):
    """An empty address turns its provider off."""

    nasa_power_url: Address = "https://power.larc.nasa.gov"
    open_meteo_url: Address = "https://archive-api.open-meteo.com"
    open_meteo_key: str | None = Field(default=None, repr=False)
    provider_reply_seconds: PositiveFloat = 30
