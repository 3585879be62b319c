"""On keys, limits, queued work and what is stored."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why(
        "read_only_key",
        "This key is read-only.",
        Say(
            "{method} needs a read-write key.",
            "It can open what is stored, but not add, change or delete anything.",
        ),
    ),
    Why(
        "key_needed",
        [Say("The key is unknown or revoked.", case="unknown"), "This service needs a key."],
        Say(
            "Send one as `Authorization: Bearer KEY`, as `X-API-Key: KEY` or as a Basic password. "
            "`harmattan keys create` makes one.",
            "Ask whoever runs the server for one.",
        ),
    ),
    Why("too_many_requests", "More than {most:,} requests a minute. Try again in {seconds} s."),
    Why(
        "stopping",
        "The service is stopping.",
        Say("Send the request again in a few seconds.", "Try again in a few seconds."),
    ),
    Why(
        "server_out_of_memory",
        "The server ran out of memory. Try again in a few seconds, or ask for less.",
    ),
    Why("database_away", "The database is not answering. Try again in a few seconds."),
    Why(
        "service_fault",
        "The service failed on this request.",
        "Give its operator the request id {request_id}.",
    ),
    Why(
        "busy",
        "The service is busy: this request waited {seconds:g} s for its turn, and nothing was "
        "stored. Try again in a few seconds.",
    ),
    Why(
        "too_many_transfers",
        "Too many large uploads and downloads are under way, and nothing was stored. Try again "
        "when some have ended.",
        Say("The limit is the free disk, or the setting HARMATTAN_MAX_SPOOL_BYTES.", ""),
    ),
    Why(
        "needs_too_much_memory",
        "This request needs more than {most_mb:,.0f} MB of memory, so it was stopped. Send or ask "
        "for a shorter record, or one with fewer columns.",
    ),
    Why("job_timed_out", "The analysis was stopped after {seconds:g} s. Ask for less at once."),
    Why(
        "job_too_slow",
        "The analysis was stopped at {done_pct:.2g} %: at its pace it would take about "
        "{seconds:,.0f} s, and one may run for {most_s:,g} s. Ask for less at once.",
    ),
    Why("out_of_memory", "The worker ran out of memory. Ask for less at once."),
    Why(
        "worker_lost",
        Say(
            "The process working on this analysis died in each of {attempts} attempts. The last "
            "one {cause}. Ask for less at once, or have the operator read the worker's log.",
            "The work broke off in each of {attempts} attempts. Ask for less at once, or tell "
            "whoever runs the server.",
        ),
    ),
    Why(
        "job_too_long",
        "This analysis would take about {seconds:,.0f} s, and one may run for {most_s:,g} s. Ask "
        "for less at once.",
    ),
    Why(
        "queue_full",
        "This workspace already has {most:,} analyses waiting or running. Try again when some "
        "have ended, or cancel some.",
    ),
    Why(
        "workspace_full",
        "This needs {size_bytes:,} bytes, and the workspace has used {used_bytes:,} of its "
        "{quota_bytes:,}.",
        Say(
            "Delete datasets, regions or analyses, or ask the operator for more.",
            "Delete records, regions or results, or ask whoever runs the server for more room.",
        ),
    ),
    Why(
        "unknown_dataset",
        Say(
            "There is no dataset {id}. GET /v1/datasets lists them.",
            "The record cannot be found. It may have been deleted, or belong to another workspace.",
        ),
    ),
    Why(
        "unknown_analysis",
        Say(
            "There is no analysis {id}. GET /v1/analyses lists them.",
            "The result cannot be found. It may have been deleted, or belong to another workspace.",
        ),
    ),
    Why(
        "has_results",
        Say(
            "{kind} {id} has {count} {count:plural|analysis|analyses}. Pass analyses=keep to "
            "delete only the {what}, or analyses=delete to delete its results too.",
            "{count} {count:plural|result depends|results depend} on this. Choose whether to keep "
            "or delete {count:plural|it|them}.",
        ),
    ),
    Why(
        "already_ended",
        Say(
            "Analysis {id} has already ended as {status}, so there is nothing to cancel. Use "
            "DELETE to remove it.",
            "The work has already ended, so there is nothing to cancel.",
        ),
    ),
    Why(
        "not_finished",
        Say(
            "Analysis {id} is not finished: it is {status}, and {done_pct:.0f} % done. Ask again "
            "once its status is successful.",
            "The work is not finished: it is {done_pct:.0f} % done. Come back in a moment.",
        ),
    ),
    Why(
        "cancelled",
        Say(
            "Analysis {id} was cancelled, so it has no result. Submit it again.",
            "The work was cancelled, so it has no result. Ask for it again.",
        ),
    ),
    Why(
        "analysis_too_new",
        Say(
            "A newer Harmattan made this analysis. Upgrade this one to {verb} it.",
            "A newer Harmattan made this result. Upgrade this one to open it.",
        ),
    ),
    Why(
        "dataset_too_new",
        Say(
            "A newer Harmattan stored this dataset. Upgrade this one to read it.",
            "A newer Harmattan stored this record. Upgrade this one to read it.",
        ),
    ),
    Why(
        "no_room",
        "The server's disk is full, so nothing was stored: this needs {size_bytes:,} bytes, and "
        "{free_bytes:,} are left.",
        Say(
            "Delete datasets or analyses, or have the operator free some space, and try again.",
            "Delete records or results, or ask whoever runs the server to free some space.",
        ),
    ),
    Why(
        "request_crashed",
        Say(
            "{what} If you sent a file, save it again as CSV. Give the service's operator the "
            "request id {request_id}.",
            "The work on this request broke off. If you chose a file, save it again as CSV. Give "
            "whoever runs the server the request id {request_id}.",
        ),
    ),
]
