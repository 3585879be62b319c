"""What the service can read and fit."""

from fastapi import APIRouter

from harmattan.analyses import description
from harmattan.analyses.description import FormatInfo
from harmattan.analyses.methods import MethodDescription, describe_methods
from harmattan.api.dependencies import STRICT_QUERY

router = APIRouter(prefix="/v1", tags=["catalogue"], dependencies=[STRICT_QUERY])


@router.get("/methods")
def list_methods() -> list[MethodDescription]:
    """Each way to fit a model, with its formula, its source and its caveat."""
    return describe_methods()


@router.get("/formats")
def list_formats() -> list[FormatInfo]:
    """The kinds of file that can be uploaded."""
    return description.list_formats()
