"""Take in a region's files: read a small upload now, and share a large one among the workers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID, uuid4

from harmattan.errors import InputError, LimitError
from harmattan.formats.grids.files import GridFiles
from harmattan.formats.grids.layout import Layout, layouts_of
from harmattan.formats.regions.manifest import seconds_of
from harmattan.formats.regions.options import RegionOptions
from harmattan.formats.regions.plan import GridPlan, plan_grid
from harmattan.formats.regions.sources import NamedFile, open_grid
from harmattan.formats.regions.stations import Stations, read_stations
from harmattan.formats.regions.tiling import make_tiles
from harmattan.jobs.submit import enqueue
from harmattan.reasons import because
from harmattan.settings import Settings
from harmattan.store import region_readings
from harmattan.store.analyses import READING, StoredAnalysis
from harmattan.store.chunks import OF_REGIONS
from harmattan.store.queue import Job
from harmattan.store.region_contents import RegionContents, RegionKind
from harmattan.store.region_readings import Change, Holding, Reading, Task, changing
from harmattan.store.workspace import Workspace
from harmattan.warnings import ResultWarning

_SMALL = {"max_unpacked_bytes": 4 * 1024**2, "max_readings": 250_000, "max_stations": 200}
_SMALL_CELL_HOURS, _SMALL_CELLS = 2_000_000, 5000


@dataclass(frozen=True)
class Intake:
    """One upload to a region, which is made first if it has a `new` row."""

    workspace: Workspace
    settings: Settings
    region_id: UUID
    options: RegionOptions
    new: dict[str, Any] | None = None
    prefer_async: bool = False

    def take(self, files: Sequence[NamedFile]) -> None:
        """All that the headers show to be wrong is raised now, and then nothing has changed."""
        if self.new is None:
            region_readings.drop_failed(self.workspace, self.region_id)
        with GridFiles(self.settings) as on_disk:
            layouts, warnings = open_grid(files, on_disk, self.settings)
            if layouts:
                self._take_grid(on_disk, layouts, warnings)
            else:
                self._take_stations(files)

    def _is_small(self, size: int) -> bool:
        may_wait = self.settings.inline_seconds > 0 and not self.prefer_async
        return may_wait and size <= _SMALL["max_unpacked_bytes"]

    def _take_stations(self, files: Sequence[NamedFile]) -> None:
        size = sum(file.seek(0, 2) for _, file in files)
        found = self._few_stations(files) if self._is_small(size) else None
        blobs: dict[str, bytes] = {}
        contents = None
        if found is not None:
            contents = RegionContents.of_stations(found, uuid4().hex, blobs.__setitem__)
        size = sum(map(len, blobs.values())) or size
        with changing(self.workspace, self.region_id, size, self.new) as change:
            _check_kind(change.holding(), "stations")
            change.begin_upload("stations")
            if contents is None:
                self._queue(change, uuid4(), files, self._task(files))
                return
            for name, data in blobs.items():
                change.write(name, data)
            change.publish([contents], self.settings)

    def _few_stations(self, files: Sequence[NamedFile]) -> Stations | None:
        """Only reading shows what a small archive holds, so it is tried under tight limits."""
        tight = {name: most for name, most in _SMALL.items() if most < getattr(self.settings, name)}
        try:
            return read_stations(files, self.options, self.settings.model_copy(update=tight))
        except LimitError as error:
            if error.limit in tight:
                return None
            raise

    def _take_grid(
        self, on_disk: GridFiles, layouts: list[Layout], warnings: list[ResultWarning]
    ) -> None:
        def planned(holding: Holding) -> GridPlan:
            _check_kind(holding, "grid")
            return plan_grid(layouts, self.options, self.settings, holding.grid, holding.seconds)

        files = [(x.header.name, on_disk.open(x.header.number)) for x in layouts]
        size = sum(file.seek(0, 2) for _, file in files)
        with changing(self.workspace, self.region_id, size, self.new) as change:
            plan, upload_id = planned(change.holding()), uuid4()
            change.begin_upload("grid")
            grid, warnings = plan.manifest, warnings + plan.warnings
            is_small = plan.cell_hours <= _SMALL_CELL_HOURS and grid.cell_count <= _SMALL_CELLS
            parts = []
            for share in plan.shares:
                own = [files[number] for number in share.files]
                task = self._task(own, grid=grid, times=share.times, warnings=warnings)
                if is_small and self._is_small(size):
                    its_layouts = [layouts[number] for number in share.files]
                    parts.append(_read_grid(its_layouts, task, uuid4().hex, change.write))
                else:
                    self._queue(change, upload_id, own, task)
            if parts:
                change.publish(parts, self.settings)
                change.check_quota()

    def _task(self, files: Sequence[NamedFile], **more: Any) -> Task:
        return Task(files=[name for name, _ in files], options=self.options.stored(), **more)

    def _queue(
        self, change: Change, upload_id: UUID, files: Sequence[NamedFile], task: Task
    ) -> None:
        analysis = StoredAnalysis.waiting(READING)
        enqueue(change.connection, self.workspace, self.settings, analysis)
        change.add_reading(analysis, upload_id, task)
        for number, (_, file) in enumerate(files):
            name = f"{analysis.id.hex}/files/{number}"
            OF_REGIONS.copy(change.connection, self.region_id, name, file)


def run_reading(
    workspace: Workspace, settings: Settings, job: Job, progress: Callable[[float], None]
) -> None:
    """A worker's part: read one share of an upload."""
    reading = Reading(workspace, job)
    if (task := reading.task).grid is None:
        options = RegionOptions.model_validate(task.options)
        found = read_stations(list(reading.files()), options, settings, progress)
        contents = RegionContents.of_stations(found, reading.prefix, reading.write)
    else:
        with GridFiles(settings) as on_disk:
            for name, file in reading.files():
                on_disk.add(name, file)
            layouts, _ = layouts_of(on_disk, settings)
            contents = _read_grid(layouts, task, reading.prefix, reading.write, progress)
    reading.end(contents, settings)


def _read_grid(
    layouts: Sequence[Layout],
    task: Task,
    prefix: str,
    write: Callable[[str, bytes], None],
    progress: Callable[[float], None] = lambda _share: None,
) -> RegionContents:
    assert task.grid is not None
    seconds, unit = seconds_of(task.times), task.options.get("unit")
    grid = make_tiles(layouts, task.grid, seconds, unit, prefix, write, progress)
    return RegionContents(grid=grid, warnings=task.warnings)


def _check_kind(holding: Holding, kind: RegionKind) -> None:
    if holding.kind not in (None, kind):
        raise InputError(because("region_of_other_kind", case=kind))
