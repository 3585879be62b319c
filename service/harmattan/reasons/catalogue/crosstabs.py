"""On tables of frequencies, and tables with a column for each period."""

from harmattan.reasons.entry import Why
from harmattan.warnings.entry import Say

ENTRIES = [
    Why("too_few_classes", "The frequency table needs at least two classes of speed."),
    Why(
        "classes_overlap",
        "The classes from {low:g} and from {other_low:g} overlap. If the frequencies are "
        "cumulative, give each class its own.",
    ),
    Why(
        "class_unreadable",
        "Line {line} of the frequency table has {cell:quoted} where a class of speed or a sector "
        'belongs. Write classes as "2-4", ">10" or "calm", and sectors as "NNE" or "30".',
    ),
    Why(
        "frequency_rows_unknown",
        "The table has a column for each class of speed, so it holds frequencies. Its rows must "
        "be sectors, months or hours, or there must be one row.",
    ),
    Why(
        "second_frequency_table",
        "Line {line} starts a second frequency table. Upload one at a time.",
    ),
    Why(
        "frequency_rows_unnamed",
        "The frequency table has several rows, and no column that names them.",
    ),
    Why(
        "class_repeats",
        "The column {column:quoted} makes this a table of frequencies, but it has several rows "
        "for one class. Keep one station and period, or remove that column if each row is one "
        "reading.",
    ),
    Why("several_frequencies", "The table has {count} columns of frequencies."),
    Why("table_of_no_wind", "The table has no rows of wind. Its title names something else."),
    Why(
        "cells_undated",
        "The table has one column for each month, day, hour or year ({columns:quoted} …), but its "
        "cells cannot be dated.",
        Say(
            "Give the year, month or date in the first columns or in a title, or post twelve "
            "means to /v1/fits as monthly_means. Pass time_column=none to read every cell, or "
            "speed_column to read a single column.",
            "Give the year, month or date in the first columns or in a title. To read every cell, "
            'give "none" as the time column; to read a single column, name it as the speed '
            "column.",
        ),
    ),
    Why(
        "file_is_power_curve",
        "The speeds rise from row to row beside the column {column:quoted}, so this is a "
        "turbine's power curve and no record of the wind.",
        Say(
            "Pass speed_column if each row is one reading.",
            "If each row is one reading, name the speed column.",
        ),
    ),
    Why(
        "file_is_frequencies",
        "The speeds rise from row to row beside the column {column:quoted}, so this is a table of "
        "frequencies.",
        Say(
            'Post it to /v1/fits as {{"histogram": {{"edges": [...], "counts": [...]}}}}, '
            "or pass speed_column if each row is one reading.",
            'Keep only the classes, written as "2-4", and their counts. If each row is one '
            "reading, name the speed column.",
        ),
    ),
    Why(
        "period_repeats",
        "The table has several columns for one {period:term}. Name each column's quantity in the "
        "row above it, or keep only those of the mean speed.",
        terms={"hour": "hour", "day": "day", "month": "month", "year": "year"},
    ),
    Why(
        "columns_run_on",
        "The table's columns run on into another {period:term}, and nothing says which "
        "{period:term} a row is named for. Rearrange it so that each row is one {period:term}.",
        terms={"day": "day", "month": "month", "year": "year"},
    ),
    Why("count_unreadable", "Line {line} of the frequency table has {cell:quoted} for a count."),
    Why("table_too_many_bins", "The table has more than {most:,} bins."),
    Why("frequencies_all_zero", "Every frequency in the table is zero."),
    Why(
        "classes_too_fast",
        "The table's classes go past {most} m/s.",
        Say("Check them, or pass unit.", "Check them, or choose the unit."),
    ),
    Why(
        "frequencies_scaled_apart",
        "Each {each:term} of the frequency table adds up to {total:g} by itself, so how often it "
        "occurs is lost. Give counts, or shares of all the time.",
        terms={"sector": "sector", "class": "class"},
    ),
    Why(
        "undated_table",
        "Line {line} starts another table, whose rows cannot be dated. Put its year in the line "
        "above it, or remove it.",
    ),
    Why("too_many_stray_lines", "By line {line}, too many lines are no rows of the table."),
    Why(
        "tab_incomplete",
        "A .tab file needs a title; latitude, longitude and height; sectors, speed factor and "
        "direction offset; the sectors' frequencies; and then one line per speed bin.",
    ),
    Why("tab_sectors", "Line {line} must give 1 to {most} sectors and a positive speed factor."),
    Why("tab_not_a_number", "Line {line} of the .tab file has {cell:quoted} for a number."),
    Why(
        "tab_line_length",
        "Line {line} has {count} numbers. With {sectors} sectors it needs {needed}: the bin's "
        "upper limit, then one frequency per sector.",
    ),
    Why("tab_negative", "The .tab file has a negative frequency. Correct it."),
    Why(
        "tab_limits",
        "The bins' upper limits must rise from line to line, up to {most} m/s at most.",
    ),
    Why("tab_all_zero", "Every frequency in the .tab file is zero."),
]
