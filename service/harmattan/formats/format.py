"""What the registry knows of a format."""

from dataclasses import dataclass, field

from harmattan.formats.dialect import Dialect


def line_with(*names: str) -> str:
    """A pattern for a plain line that holds all these names, in any order."""
    return "^" + "".join(rf"(?=(?:.* )?(?:{name})(?: |$))" for name in names)


@dataclass(frozen=True)
class Format:
    """`signature` is a pattern found in the plain form of the first lines of such a file.
    `raw_signature` matches the first lines as they are, for a format known by its empty cells.

    `parser` is for a layout that is no delimited table. It names a function as "module:name",
    imported on first use, that takes the bytes, the options and the limits. That gives a table
    for the table reader, or the finished contents.
    """

    id: str
    name: str
    description: str
    signature: str | None = None
    raw_signature: str | None = None
    dialect: Dialect = field(default_factory=Dialect)
    parser: str | None = None
    modelled: bool = False
    """Whether its wind always comes from a weather model."""
