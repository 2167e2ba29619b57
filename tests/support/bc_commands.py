"""Runs calx under the name bc, and GNU bc, where the system has it."""
import os
import subprocess
import tempfile
from pathlib import Path

from harness import CALX, PATIENCE

folder = tempfile.TemporaryDirectory()
BC = Path(folder.name) / "bc"
BC.symlink_to(CALX)
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("BC_", "POSIXLY"))}


def find_gnu():
    for place in os.get_exec_path():
        path = Path(place) / "bc"
        if path.is_file() and b"Free Software Foundation" in subprocess.check_output([path, "-v"]):
            return path
    return None


def run_bc(text, *arguments, command=BC, **variables):
    return subprocess.run([command, *arguments], input=text if isinstance(text, bytes) else text.encode(),
                          capture_output=True, timeout=PATIENCE, cwd=folder.name, env={**ENVIRONMENT, **variables})
