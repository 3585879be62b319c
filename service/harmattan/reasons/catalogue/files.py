"""On a file as a whole: what it is, and whether it opens."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "empty_file",
        "The file is empty.",
        Say(
            "Send it as the request's body: --data-binary @FILE.",
            "Check that it was saved or downloaded whole.",
        ),
    ),
    Why(
        "binary_file",
        "The file is neither text nor a workbook, an archive or NetCDF. If it is a logger's "
        "binary file, export it as text first.",
        Say("GET /v1/formats lists what can be read.", ""),
    ),
]
