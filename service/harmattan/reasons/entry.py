"""What the catalogue holds for one reason."""

import re
from collections.abc import Mapping

from harmattan.warnings.entry import Entry, Say


class Why(Entry):
    """Worded as a warning is. A `Say` has the `detail` of the API, then a person's `message`.

    Its meaning is one form of that message, with the names of the values in braces.
    """

    def __init__(
        self,
        code: str,
        *wording: str | Say | list[str | Say],
        terms: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(code, "", *wording, terms=terms)
        firsts = filter(None, (part[0].for_reader for part in self.wording))
        self.meaning = re.sub(r"(\{\w+):[^}]*", r"\1", " ".join(firsts))
