"""The checkout's root is the package, so a wheel could easily miss a folder or leak one."""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SOURCE_FOLDERS = [folder.name for folder in ROOT.iterdir() if (folder / "__init__.py").exists()]


def shipped_files():
    files = [*ROOT.glob("*.py"), ROOT / "py.typed", ROOT / ".streamlit" / "config.toml"]
    for folder in SOURCE_FOLDERS:
        files += [file for file in (ROOT / folder).rglob("[!.]*.*") if "__pycache__" not in file.parts]
    # Type declarations serve only the checks of the player's source.
    return {file.relative_to(ROOT).as_posix() for file in files if file.suffix != ".ts"}


@pytest.fixture(scope="module")
def wheel_names(tmp_path_factory):
    """Build in a copy, because setuptools leaves files behind and would reuse stale ones."""
    folder = tmp_path_factory.mktemp("wheel")
    leftovers = shutil.ignore_patterns(".git", ".venv", "*cache*", "node_modules", "build", "*.egg-info")
    shutil.copytree(ROOT, folder / "checkout", ignore=leftovers)
    build = [
        sys.executable,
        "-m",
        "build",
        "--wheel",
        "--no-isolation",
        "--outdir",
        folder,
        folder / "checkout",
    ]
    done = subprocess.run(build, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        return wheel.namelist()


def test_the_wheel_holds_the_package_whole_and_nothing_else(wheel_names):
    contents = {name for name in wheel_names if ".dist-info/" not in name}
    assert contents == {f"kpaths/{file}" for file in shipped_files()}
