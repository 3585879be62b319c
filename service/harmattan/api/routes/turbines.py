"""The turbines that an assessment can name."""

from fastapi import APIRouter

from harmattan.analyses.assessment.turbine_catalogue import Turbine, built_in_turbines
from harmattan.api.dependencies import STRICT_QUERY
from harmattan.api.routes.reports import ListLanguage
from harmattan.i18n.language import SOURCE, speaking
from harmattan.report.wording import turbine_name

router = APIRouter(prefix="/v1", tags=["catalogue"], dependencies=[STRICT_QUERY])


@router.get("/turbines")
def list_turbines(lang: ListLanguage = None) -> list[Turbine]:
    """The built-in power curves from the smallest up, each with its source and licence."""
    with speaking(lang or SOURCE):
        return [
            turbine.model_copy(update={"description": turbine_name(name)})
            for name, turbine in built_in_turbines().items()
        ]
