"""The user that PostgreSQL runs as. It refuses to run as root."""

import os
import pwd
import stat
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harmattan.errors import HarmattanError


@dataclass(frozen=True)
class Account:
    uid: int
    gid: int

    @classmethod
    def for_folder(cls, folder: Path) -> "Account":
        """Ourselves, or for root the ordinary user who owns `folder`, failing that `nobody`."""
        owner = folder.stat() if folder.exists() else None
        if os.geteuid() != 0:
            if owner and owner.st_uid != os.geteuid():
                raise HarmattanError(
                    f"{folder} belongs to another user. Run as that user, take it over with "
                    "`chown -R`, or pass another --data-dir."
                )
            return cls(os.geteuid(), os.getegid())
        if owner and owner.st_uid != 0:
            return cls(owner.st_uid, owner.st_gid)
        nobody = pwd.getpwnam("nobody")
        return cls(nobody.pw_uid, nobody.pw_gid)

    @property
    def is_ours(self) -> bool:
        return self.uid == os.geteuid()

    def popen_options(self) -> dict[str, Any]:
        return {} if self.is_ours else {"user": self.uid, "group": self.gid, "extra_groups": []}

    def take(self, folder: Path) -> None:
        """Make `folder` private to this account, also after root has copied it from elsewhere."""
        folder.chmod(0o700)
        if folder.stat().st_uid != self.uid:
            # The folder comes last: while root owns it, nobody else can change what is inside.
            for path in [*folder.rglob("*"), folder]:
                os.lchown(path, self.uid, self.gid)

    def can_run(self, program: Path) -> bool:
        return self.is_ours or all(
            path.stat().st_mode & stat.S_IXOTH for path in [program, *program.parents]
        )
