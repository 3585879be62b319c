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
    Why(
        "unreadable_kind",
        [
            Say(
                "The file is a PDF, which cannot be read. Copy its table into a CSV file.",
                case="pdf",
            ),
            Say("The file is Parquet, which cannot be read. Save it as CSV.", case="parquet"),
            Say("The file is a RAR archive, which cannot be read. Unpack it first.", case="rar"),
            Say("The file is a 7-Zip archive, which cannot be read. Unpack it first.", case="7z"),
        ],
    ),
    Why(
        "too_large_unpacked",
        Say("The {title} is too large when unpacked.", "The file is too large when unpacked."),
        "Remove stray cells and unused data, or save the wind as CSV.",
    ),
    Why(
        "file_damaged",
        [
            Say("The {title} cannot be opened.", "The file cannot be opened.", case="broken"),
            Say("The {title} takes too long to read.", "The file takes too long to read."),
        ],
        "It may be damaged, cut short or protected by a password. Download or save it again, or "
        "save the wind as CSV.",
    ),
    Why(
        "web_page",
        "The file is a web page or XML. If it shows a table, open it in a spreadsheet and save it "
        "as CSV; if not, the download has failed.",
    ),
    Why("unknown_format", "There is no format {format:quoted}."),
    Why("unknown_sheet", "There is no sheet or file {sheet:quoted}."),
    Why("unlike_other_files", "The file is in no publisher's format, unlike others beside it."),
    Why(
        "frequencies_have_no_channels",
        "The file is a table of frequencies, with no times or channels.",
        Say("Leave out {option}.", "Clear the channels and the periods to leave out."),
    ),
    Why(
        "json_too_many_values", "The JSON has too many values.", Say("Send CSV.", "Save it as CSV.")
    ),
    Why(
        "json_several_locations",
        "The JSON holds Open-Meteo's answers for several locations.",
        Say(
            "Download one location, or download CSV and pass station.",
            "Download one location, or download CSV.",
        ),
    ),
    Why(
        "json_no_table",
        "The JSON holds no table.",
        Say(
            'Send a list of objects, or arrays as in {{"speeds": [3.1, 4]}}.',
            "Download the readings again, as CSV if you can.",
        ),
    ),
    Why(
        "json_damaged",
        "The JSON is damaged or cut short at line {line}, column {column}. Download or export it "
        "again.",
    ),
    Why("json_uneven", "The arrays in the JSON differ in length. Write null for what is missing."),
    Why("json_too_many_cells", "The JSON's table has too many cells."),
    Why("too_many_downloads", "The file joins too many downloads. Upload one station at a time."),
    Why(
        "format_without_rows",
        "The file lacks the rows of readings that this format has.",
        Say(
            "If it was edited, pass format=csv to read it as a plain table.",
            "If it was edited, choose the format csv to read it as a plain table.",
        ),
    ),
    Why("too_many_rows", "The file has more than {most:,} rows. Split it."),
    Why("too_many_columns", "The file has more than {most:,} columns. Keep the time and the wind."),
    Why("no_rows", "The file has no rows of readings. Check that it is complete."),
    Why("nested_archives", "The file has archives within archives. Unpack it first."),
    Why("unpacks_too_large", "The file unpacks to more than {most_bytes:,} bytes."),
    Why("unusual_compression", "The zip file uses an unusual compression. Unpack it first."),
    Why("empty_workbook", "The workbook is empty."),
    Why("too_many_members", "The archive holds {count:,} files. Upload the one with the wind."),
    Why(
        "archive_damaged",
        [
            "The archive {file:quoted} is damaged, cut short or protected by a password.",
            "The archive is damaged, cut short or protected by a password.",
        ],
        "Download it again, or unpack it first.",
        Say("With curl, send it with --data-binary and not with -d.", ""),
    ),
    Why(
        "reader_killed",
        Say(
            "The process that read the {title} {cause}. Try again.",
            "The server was stopped while it read the file. Try again.",
        ),
    ),
    Why("columns_uneven", "There are {speeds:,} speeds but {count:,} {name}. Give one per speed."),
    Why("several_series", "The wind varies along {count} dimensions. Select one series first."),
    Why("empty_frame", "The {kind} is empty. Check what was selected."),
    Why(
        "empty_upload",
        "The file is empty.",
        Say("{how}", "Check that it was saved or downloaded whole."),
    ),
    Why(
        "too_many_files",
        Say(
            "The form holds more than {most:,} files. Join them first.",
            "That is more than {most:,} files. Join them first.",
        ),
    ),
    Why(
        "region_with_description",
        Say(
            'A region takes no "mast_description". Send only "file".',
            "A region takes no description of a mast. Leave it out.",
        ),
    ),
    Why(
        "upload_too_large",
        Say(
            "The body is larger than {most_bytes:,} bytes. Send a long record as a gzipped file "
            "to /v1/datasets, or send less.",
            "The server takes at most {most_bytes:,} bytes at once. Put the file in a zip, or "
            "send a shorter record.",
        ),
    ),
    Why(
        "header_too_long",
        "The names and notes in this file take {size_bytes:,} bytes, over {most_bytes:,}. Shorten "
        "its header.",
    ),
]
