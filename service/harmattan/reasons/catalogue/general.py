"""What a person is told of an error that has only its `code`."""

from harmattan.reasons.entry import Why

ENTRIES = [
    Why("invalid_input", "This cannot be used as it is. Check the file and what was filled in."),
    Why("ambiguous_input", "This can be read in several ways."),
    Why(
        "limit_exceeded",
        "This is more than the server takes at once. Ask for less, or use a shorter record.",
    ),
    Why(
        "not_found",
        "This cannot be found. It may have been deleted, or belong to another workspace.",
    ),
    Why("conflict", "What is stored does not allow this now. Reload the page and try again."),
    Why("forbidden", "The server does not allow this from here. Ask whoever runs it."),
    Why("request_timeout", "The file stopped arriving. Check the connection and send it again."),
    Why("too_many", "The server has been asked for too much at once. Try again in a moment."),
    Why("unavailable", "The server cannot answer just now. Try again in a few seconds."),
    Why(
        "disk_full",
        "The server's disk is full. Ask whoever runs it to free some space.",
    ),
    Why(
        "provider_error",
        "The provider did not give the reference. Try again later, or choose another.",
    ),
    Why("internal_error", "A fault in Harmattan stopped this. Tell whoever runs the server."),
]
