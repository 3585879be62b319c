"""The sites of an atlas or of a ranking as GeoJSON features (RFC 7946), from the best down."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Self
from uuid import UUID

import orjson

from harmattan.analyses.atlas.result import AtlasResult, AtlasSite
from harmattan.analyses.regional.result import RankedSite, RegionalResult

Row = dict[str, Any]


class RankedPlace(AtlasSite):
    """A site of a regional assessment. Its `id` is its dataset's, or the one in its region."""

    dataset_id: UUID | None


@dataclass(frozen=True)
class FeatureLayer:
    """Sites are known by their places in `order`. `rows` gives each the fields of `properties`,
    and `position` at least those of an `AtlasPlace`."""

    properties: type[AtlasSite]
    order: Sequence[int]
    rows: Callable[[Sequence[int]], Iterable[Row]]
    position: Callable[[int], Row]

    @classmethod
    def of(cls, result: AtlasResult | RegionalResult) -> Self:
        if isinstance(result, AtlasResult):
            return cls(AtlasSite, result.ranking, result.rows, result.place)
        rows = list(map(_ranked_row, result.sites))
        return cls(
            RankedPlace, range(len(rows)), lambda at: (rows[n] for n in at), rows.__getitem__
        )

    def features(self, places: Sequence[int]) -> Iterator[Row]:
        for row in self.rows(places):
            point = [row["longitude"], row["latitude"]]
            geometry = None if None in point else {"type": "Point", "coordinates": point}
            yield {"type": "Feature", "id": row["id"], "geometry": geometry, "properties": row}

    def geojson(self) -> bytes:
        members = b",\n".join(map(orjson.dumps, self.features(self.order)))
        return b'{"type":"FeatureCollection","features":[\n%b\n]}\n' % members


def _ranked_row(site: RankedSite) -> Row:
    row = {name: getattr(site, name, None) for name in RankedPlace.model_fields}
    codes = " ".join(dict.fromkeys(warning.code for warning in site.warnings))
    ids = {"id": site.site_id, "dataset_id": None} if site.site_id else {"id": str(site.dataset_id)}
    return row | ids | {"warnings": codes}
