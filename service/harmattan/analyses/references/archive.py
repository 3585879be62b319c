"""What fetching a reference needs of the service: the operator's addresses, and a store."""

from contextlib import AbstractContextManager
from typing import Protocol
from uuid import UUID

from harmattan.formats import FileContents, ReadOptions
from harmattan.provider_settings import ProviderSettings
from harmattan.wind.records.record import Site


class Archive(Protocol):
    """The references of one workspace. Each has a file name that tells its cell and period."""

    @property
    def providers(self) -> ProviderSettings: ...

    def site(self, dataset_id: UUID) -> Site:
        """Where a dataset was measured, without opening its readings."""

    def turn(self, provider: str) -> AbstractContextManager[bool]:
        """False while another job, of any worker or workspace, is asking this provider."""

    def notes(self) -> dict[str, str]:
        """What this job noted before it last had to wait, or lost its worker."""

    def note(self, name: str, text: str) -> None:
        """Kept until the job ends."""

    def kept(self, prefix: str) -> dict[str, UUID]:
        """The references whose file names begin so. An upload of the same name is not one."""

    def original(self, dataset_id: UUID) -> bytes: ...

    def keep(
        self, file_name: str, contents: FileContents, file: bytes, options: ReadOptions, credit: str
    ) -> UUID:
        """Stores the dataset, unless a reference has this file name already."""
