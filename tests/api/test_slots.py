import asyncio
from contextlib import asynccontextmanager

import pytest

from harmattan.api.slots import Slots, caller
from harmattan.errors import UnavailableError


@asynccontextmanager
async def held_by(slots, workspace):
    caller.set(workspace)
    async with slots:
        yield
        caller.set(workspace)


async def wait_in(slots, workspace, served):
    caller.set(workspace)
    async with slots:
        served.append(workspace)


def test_workspaces_are_served_in_turn():
    async def scene():
        slots, served = Slots(2, 60), []
        async with held_by(slots, "x"), held_by(slots, "y"):
            waiting = [asyncio.create_task(wait_in(slots, name, served)) for name in "aaaabc"]
            await asyncio.sleep(0)
        await asyncio.gather(*waiting)
        return "".join(served)

    assert asyncio.run(scene()) == "abcaaa"


def test_one_workspace_may_use_every_slot_and_still_shuts_nobody_out():
    async def scene():
        slots, served = Slots(2, 0.01), []
        async with held_by(slots, "a"), held_by(slots, "a"):
            with pytest.raises(UnavailableError):
                await wait_in(slots, "a", served)
            async with held_by(slots, "b"):
                with pytest.raises(UnavailableError):
                    await asyncio.create_task(wait_in(slots, "c", served))
            await asyncio.create_task(wait_in(slots, "c", served))
        return served

    assert asyncio.run(scene()) == ["c"]


def test_no_slot_is_lost_or_gained_by_those_who_give_up():
    async def scene():
        slots, served = Slots(1, 0.01), []
        async with held_by(slots, "a"):
            with pytest.raises(UnavailableError):
                await wait_in(slots, "a", served)
            early, just_in = (asyncio.create_task(wait_in(slots, "a", served)) for _ in range(2))
            await asyncio.sleep(0)
            early.cancel()
            await asyncio.sleep(0)
        just_in.cancel()
        await wait_in(slots, "a", served)
        async with slots:
            with pytest.raises(UnavailableError):
                await wait_in(slots, "a", served)
        return served

    assert asyncio.run(scene()) == ["a"]
