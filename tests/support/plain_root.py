"""A pytest plugin that keeps it from importing the checkout's root as a package.

That would load a second kpaths under the folder's name, and fail outright in a folder such as `kpaths-main`.
"""

import pytest


@pytest.hookimpl(tryfirst=True)
def pytest_collect_directory(path, parent):
    return pytest.Dir.from_parent(parent, path=path) if path == parent.config.rootpath else None
