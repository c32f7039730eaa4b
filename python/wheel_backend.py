"""Lets pip build the wheel from a checkout, as PEP 517 describes."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path
from typing import NoReturn

CHECKOUT = Path(__file__).resolve().parent.parent

# As in the launcher, these modules are built only for those who use them.
OPTIONAL = {"DESMOJ_JAR": "ris-desmoj", "SPARK_HOME": "ris-spark"}


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    modules = [module for variable, module in OPTIONAL.items()
               if os.environ.get(variable)]
    lib = CHECKOUT / "target/launcher" / _run("BuildJars.java", *modules)
    return _run("BuildWheel.java", str(lib), wheel_directory)


def build_sdist(sdist_directory: str,
                config_settings: object = None) -> NoReturn:
    sys.exit("Fairbeam has no source archive for pip; build the wheel")


def _run(script: str, *arguments: str) -> str:
    """Returns the name that a script prints, after any warnings of Java."""
    home = os.environ.get("JAVA_HOME")
    java = os.path.join(home, "bin", "java") if home else "java"
    try:
        return subprocess.check_output(
            [java, CHECKOUT / "scripts" / script, CHECKOUT, *arguments],
            text=True).split()[-1]
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{error}\nBuilding Fairbeam needs JDK 17 or newer, and Maven")
