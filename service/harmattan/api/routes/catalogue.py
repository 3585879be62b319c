"""What the service can read, fit, warn of and refuse."""

from fastapi import APIRouter

from harmattan.analyses.fitting.methods import MethodDescription, describe_methods
from harmattan.api.dependencies import STRICT_QUERY
from harmattan.api.schemas.warnings import ErrorInfo, WarningInfo
from harmattan.datasets import description
from harmattan.datasets.description import FormatInfo
from harmattan.reasons.catalogue import CATALOGUE as REASONS
from harmattan.warnings.catalogue import CATALOGUE

router = APIRouter(prefix="/v1", tags=["catalogue"], dependencies=[STRICT_QUERY])


@router.get("/methods")
def list_methods() -> list[MethodDescription]:
    """Each way to fit a model, with its formula, its source and its caveat."""
    return describe_methods()


@router.get("/formats")
def list_formats() -> list[FormatInfo]:
    """The kinds of file that can be uploaded."""
    return description.list_formats()


@router.get("/warnings")
def list_warnings() -> list[WarningInfo]:
    """Every code that a warning can have."""
    return [WarningInfo.of(CATALOGUE[code]) for code in sorted(CATALOGUE)]


@router.get("/errors")
def list_errors() -> list[ErrorInfo]:
    """Every `reason` that an error can have."""
    return [ErrorInfo.of(REASONS[reason]) for reason in sorted(REASONS)]
