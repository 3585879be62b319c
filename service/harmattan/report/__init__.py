"""What a person sees of a stored analysis: its report, plots and tables."""

from collections.abc import Callable

from harmattan.report.content import Content, Subject
from harmattan.report.kinds.assessment import assessment_content
from harmattan.report.kinds.atlas import atlas_content
from harmattan.report.kinds.extremes import extremes_content
from harmattan.report.kinds.fit import fit_content
from harmattan.report.kinds.mixture import mixture_content
from harmattan.report.kinds.regional import regional_content
from harmattan.report.kinds.sampling import sampling_content

CONTENTS: dict[str, Callable[[Subject], Content]] = {
    "assessment": assessment_content,
    "atlas": atlas_content,
    "extremes": extremes_content,
    "fit": fit_content,
    "mixture": mixture_content,
    "regional_assessment": regional_content,
    "sampling_experiment": sampling_content,
}
"""One entry for each kind of analysis. Fetching a reference is none, and has no report."""
