import shutil
from pathlib import Path

from tests.tools import ROOT, run, tool

PACKAGES = ("openapi-typescript@7.13.0", "typescript@5.9.3")


def test_the_generated_types_compile_and_catch_mistakes(tmp_path):
    quietly = ("--no-audit", "--no-fund", "--ignore-scripts", "--prefer-offline")
    run(tool("npm"), "install", "--prefix", tmp_path, *quietly, *PACKAGES)
    programs = tmp_path / "node_modules" / ".bin"
    run(
        *(programs / "openapi-typescript", ROOT / "openapi.yaml", "--output", "harmattan.ts"),
        "--default-non-nullable=false",
        cwd=tmp_path,
    )
    shutil.copy(Path(__file__).with_name("usage.ts"), tmp_path)
    strictly = ("--strict", "--noEmit", "--lib", "es2020")
    assert run(programs / "tsc", *strictly, "usage.ts", cwd=tmp_path).stdout == ""
