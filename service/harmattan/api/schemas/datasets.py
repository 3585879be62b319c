"""What the dataset routes take and give."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from datetime import datetime
from typing import Annotated, Any, Literal, Self
from uuid import UUID

from pydantic import ConfigDict, Field

from harmattan.analyses.schema import Number, RequestModel, ResultModel
from harmattan.api.schemas.paging import Paged
from harmattan.datasets.description import Description, describe
from harmattan.errors import InputError
from harmattan.formats import FileContents, ReadOptions, write_json
from harmattan.formats.options import Text, within_site_bounds
from harmattan.quoting import quoted
from harmattan.store.datasets import StoredDataset
from harmattan.wind.observations import WindOrigin
from harmattan.wind.records.record import Record

_PREVIEWED = 10


class _Placed(ResultModel):
    name: str | None
    height_m: float | None
    """The anemometer's height above ground."""
    latitude: float | None
    longitude: float | None
    elevation_m: float | None
    """The height of the ground above sea level."""


class _Identified(ResultModel):
    id: UUID


class Dataset(Description, _Placed, _Identified):
    """A stored record, with an account of how it was read."""

    file_name: str | None
    """The name under which the file came, if it came in a form."""
    options: dict[str, str | float | bool]
    """The options that it was uploaded with."""
    created_at: datetime
    record_id: UUID | None = None
    """Shared by a dataset and its rereadings at the same station. The newest is the latest word."""
    is_reference: bool = False
    """Whether it is kept as a long-term reference and not as a site, as a fetched one is."""

    @classmethod
    def of(cls, stored: StoredDataset) -> Self:
        return cls.model_validate(vars(stored) | asdict(stored.site) | dict(stored.description))


class _Datasets(ResultModel):
    items: list[Dataset]


class DatasetPage(Paged, _Datasets):
    """Datasets, newest first."""


class Readings(ResultModel):
    """One list per quantity that the record holds, with null for what is unknown."""

    model_config = ConfigDict(json_schema_serialization_defaults_required=False)

    unit: Literal["m/s"]
    typical_year: bool
    """Whether the months come from different years."""
    times: list[datetime] | None = None
    speeds: list[float]
    directions: list[float | None] | None = None
    temperatures_k: list[float | None] | None = None
    pressures_pa: list[float | None] | None = None


class Preview(Description, _Placed):
    """The dataset that a file would become."""

    first_readings: Readings | None
    """Up to ten, to check against the file. Null for a histogram."""

    @classmethod
    def of(cls, contents: FileContents) -> Self:
        first = None
        if isinstance(contents.wind, Record):
            head = contents.wind.select(slice(_PREVIEWED))
            first = Readings.model_validate_json(b"".join(write_json(head)))
        known = {"name": contents.name, "first_readings": first}
        return cls.model_validate(known | asdict(contents.site) | dict(describe(contents)))


Reuse = Annotated[
    bool,
    Field(
        description="Store nothing, and answer 200 with the record's latest version, if the same "
        "bytes were sent with `reuse` before and that version agrees with these options."
    ),
]


class UploadOptions(ReadOptions):
    """How to read a file, and whether to store it again."""

    reuse: Reuse = False

    @property
    def for_reading(self) -> ReadOptions:
        own = set(ReadOptions.model_fields)
        return ReadOptions(**self.model_dump(exclude_defaults=True, include=own))


class RereadOptions(UploadOptions):
    """Upload options, which add to those that the dataset was read with or replace them."""

    forget: list[str] = Field(default=[], max_length=50)
    """A stored option to leave out. Give it once for each."""

    def over(self, stored: Mapping[str, Any]) -> ReadOptions:
        if unknown := set(self.forget) - set(ReadOptions.model_fields):
            raise InputError(f"forget names {quoted(min(unknown))}, which is no upload option.")
        kept = {name: value for name, value in stored.items() if name not in self.forget}
        return ReadOptions(**kept | self.for_reading.model_dump(exclude_defaults=True))

    def with_edits(self, contents: FileContents, stored: StoredDataset) -> FileContents:
        """The name and the site may have been edited, and stay while the place is the same."""
        changed = {*self.model_dump(exclude_defaults=True), *self.forget}
        contents = replace(contents, credit=stored.description.credit)
        if changed & {"station", "sheet"}:
            return contents
        if changed & {"latitude", "longitude"}:
            changed |= {"latitude", "longitude"}
        if contents.speed_column != stored.description.source.speed_column:
            changed |= {"height_m", "wind_origin"}
        site = {n: v for n, v in asdict(stored.site).items() if v is not None and n not in changed}
        rest: dict[str, Any] = {"name": stored.name, "wind_origin": stored.description.wind_origin}
        rest = {name: value for name, value in rest.items() if name not in changed}
        edited = [name for name, value in site.items() if value != getattr(contents.site, name)]
        rest["bases"] = {**contents.bases, **dict.fromkeys(edited, "given")}
        return replace(contents, site=replace(contents.site, **site), **rest)


class DatasetChanges(RequestModel):
    """The fields to change; null clears one. To read the file differently, use `reread`."""

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"name": "Tambacounda airport", "height_m": 10}]}
    )

    name: Text | None = None
    height_m: Annotated[Number, within_site_bounds("height_m")] | None = None
    latitude: Annotated[Number, within_site_bounds("latitude")] | None = None
    longitude: Annotated[Number, within_site_bounds("longitude")] | None = None
    elevation_m: Annotated[Number, within_site_bounds("elevation_m")] | None = None
    wind_origin: WindOrigin | None = None
    """Null leaves it to the format."""
    is_reference: bool | None = None
