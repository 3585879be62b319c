"""How a request names its long-term reference."""

from typing import Literal, Self
from uuid import UUID

from pydantic import model_validator

from harmattan.analyses.schema import RequestModel
from harmattan.analyses.source.inline import parse_period

LongTermMethod = Literal["reweighting", "variance_ratio", "linear_regression"]


class LongTermOptions(RequestModel):
    """Correct the record to the climate of a longer one that overlaps it."""

    reference_id: UUID
    """A dataset of many years from nearby, uploaded or fetched with `POST /v1/references`."""
    method: LongTermMethod = "reweighting"
    """`reweighting` weights the measured hours. The others predict a speed for every hour."""
    start: str | None = None
    """The first ISO 8601 date or time of the long term, in UTC. By default the reference's."""
    end: str | None = None
    """The last, included. The measured hours may lie outside `start` and `end`."""

    @model_validator(mode="after")
    def _times_can_be_read(self) -> Self:
        parse_period(self.start, self.end)
        return self
