"""Sets up a checkout on Linux, macOS or Windows, then builds the examples or runs the tests.

It uses only the standard library, and starts on a Python too old for calcsheets so that it can say so.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
OLDEST_PYTHON = (3, 11)


def succeeds(*command: str | Path, quiet: bool = False) -> bool:
    output = subprocess.DEVNULL if quiet else None
    try:
        return subprocess.call(command, cwd=ROOT, stdout=output, stderr=output) == 0
    except OSError:
        return False


def install_with_system(command: str) -> bool:
    """Run a package manager's command, with sudo where it takes that."""
    words = command.split()
    if not shutil.which(words[0]):
        return False
    prefix = []
    if words[0] != "brew" and os.geteuid() != 0:
        if not shutil.which("sudo"):
            return False
        # With nobody there to type a password, sudo must fail rather than wait.
        prefix = ["sudo"] if sys.stdin and sys.stdin.isatty() else ["sudo", "-n"]
    print("Running:", *prefix, command, flush=True)
    if words[0] == "apt-get":
        prefix += ["env", "DEBIAN_FRONTEND=noninteractive"]
        succeeds(*prefix, "apt-get", "update")
    return succeeds(*prefix, *words)


def newer_python() -> str:
    for minor in range(OLDEST_PYTHON[1], OLDEST_PYTHON[1] + 10):
        found = shutil.which(f"python3.{minor}")
        if found and succeeds(found, "--version", quiet=True):
            return found
    sys.exit(
        f"calcsheets needs Python 3.11 or later, and this is {sys.version.split()[0]}. Install it, then try again:\n"
        "  Debian 12, Ubuntu 24.04 or later:  sudo apt-get install python3 python3-venv\n"
        "  Ubuntu 22.04:                      sudo apt-get install python3.11 python3.11-venv\n"
        "  Fedora, RHEL:                      sudo dnf install python3.12\n"
        "  macOS:                             brew install python\n"
        "  Windows:                           winget install Python.Python.3.12"
    )


def make_venv() -> None:
    if succeeds(PYTHON, "-c", f"import pip, sys; sys.exit(sys.version_info < {OLDEST_PYTHON})", quiet=True):
        return
    # Debian and Ubuntu ship this part of Python as a package of its own.
    if not succeeds(sys.executable, "-c", "import ensurepip", quiet=True):
        command = f"apt-get install -y python3.{sys.version_info.minor}-venv"
        if not install_with_system(command):
            sys.exit(f"This Python cannot make a virtual environment. On Debian or Ubuntu, run: sudo {command}")
    print(f"Making {VENV}", flush=True)
    if not succeeds(sys.executable, "-m", "venv", "--clear", VENV):
        sys.exit(f"Could not make {VENV}. See that you may write to {ROOT}.")


def install_packages(for_tests: bool) -> None:
    """Skipped once done, so that later runs need no network."""
    fingerprint = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = VENV / "calcsheets-installed"
    wanted = ".[dev]" if for_tests else "."
    if stamp.exists() and stamp.read_text().split() in ([fingerprint, wanted], [fingerprint, ".[dev]"]):
        return
    print("Installing the Python packages; this takes a minute or two", flush=True)
    if not succeeds(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", wanted):
        sys.exit("pip could not install the packages. See its message above; the first run needs the network.")
    stamp.write_text(f"{fingerprint} {wanted}")


def has_pango() -> bool:
    if sys.platform == "darwin" and shutil.which("brew"):
        # Only Homebrew's own Python looks in Homebrew's libraries.
        prefix = subprocess.check_output(["brew", "--prefix"], text=True).strip()
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", f"{prefix}/lib:/usr/local/lib:/usr/lib")
    return succeeds(PYTHON, "-c", "import weasyprint", quiet=True)


def install_pango() -> None:
    from calcsheets._output.pango import HOW_TO_INSTALL, INSTALL_COMMANDS

    if has_pango():
        return
    if not any(install_with_system(command) and has_pango() for command in INSTALL_COMMANDS.values()):
        sys.exit(HOW_TO_INSTALL)


def build_examples() -> int:
    examples = [file.parent.relative_to(ROOT) for file in sorted(ROOT.glob("projects/*/project.toml"))]
    code = subprocess.call([PYTHON, "-m", "calcsheets", "build", *examples], cwd=ROOT)
    # 1 means built with a failing check, which an example may show on purpose.
    if code not in (0, 1) or not all((ROOT / "output" / f"{example.name}.pdf").exists() for example in examples):
        return 2
    print(f"The reports are in {ROOT / 'output'}")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(description="Set up .venv and the system libraries, then do the task.")
    parser.add_argument("task", choices=["examples", "test", "setup"], help="setup installs all, and does no more")
    parser.add_argument("pytest_arguments", nargs=argparse.REMAINDER, help="after test: passed on to pytest")
    options = parser.parse_args()
    if options.pytest_arguments and options.task != "test":
        parser.error(f"{options.task} takes no arguments")
    if sys.version_info < OLDEST_PYTHON:
        return subprocess.call([newer_python(), *sys.argv])
    make_venv()
    install_packages(for_tests=options.task != "examples")
    install_pango()
    # As activating the environment would.
    os.environ["PATH"] = f"{SCRIPTS}{os.pathsep}{os.environ.get('PATH', '')}"
    if options.task == "examples":
        return build_examples()
    if options.task == "test":
        arguments = options.pytest_arguments or ["--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal"]
        return subprocess.call([PYTHON, "-m", "pytest", *arguments], cwd=ROOT)
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
