"""Steps a Fairbeam simulation from Python 3.9 or newer.

    with fairbeam.Env("street.yaml") as env:
        seen, info = env.reset(seed=3)
        while not seen["done"]:
            weights = {u["name"]: 1 / u["distance_m"] for u in seen["users"]}
            seen, reward, _, _, info = env.step({"weights": weights})
        print(info["summary"]["worst_user"]["mean_dbm"])

This file needs only the standard library, so it can be copied anywhere.
docs/stepping.md describes the requests and their answers.
"""

from __future__ import annotations

import contextlib
import json
import os
import random
import shlex
import shutil
import subprocess
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, Optional, TypedDict, cast

__all__ = ["Env", "FairbeamError", "Interval", "Observation", "User",
           "worst_user_dbm"]

NO_SIGNAL_DBM = -200.0


class User(TypedDict):
    """A user as the controller knows it. No signal is None."""

    name: str
    position: list[float]
    velocity: list[float]
    distance_m: float
    share: float
    measured_dbm: Optional[float]
    expected_dbm: Optional[float]
    peak_dbm: Optional[float]
    reported_s: float


class _Powers(TypedDict):
    samples: int
    mean_dbm: Optional[float]
    min_dbm: Optional[float]


class Interval(_Powers, total=False):
    """One user's samples since the observation before."""

    throughput_bps: float


class Observation(TypedDict):
    """What is known at a stop. If no update waits, the surface is None."""

    time_s: float
    done: bool
    surface: Optional[str]
    elements: int
    users: list[User]
    interval: dict[str, Interval]


class FairbeamError(RuntimeError):
    """Fairbeam has refused a request, or has ended."""


def worst_user_dbm(seen: Observation) -> float:
    """The default reward: the least mean power, or 0 without samples."""
    means = (user["mean_dbm"] for user in seen["interval"].values())
    return min((NO_SIGNAL_DBM if dbm is None else dbm for dbm in means),
               default=0.0)


class Env:
    """A `fairbeam serve` process, with Gymnasium's `reset` and `step`."""

    def __init__(
        self,
        scenario: str | os.PathLike[str],
        *,
        settings: Sequence[str] = (),
        plugins: Sequence[str | os.PathLike[str]] = (),
        reward: Callable[[Observation], float] = worst_user_dbm,
        command: Sequence[str] | None = None,
    ) -> None:
        """Starts the process.

        `settings` are as for --set, and `plugins` as for --plugin.
        `command` is the list of words that starts Fairbeam.
        """
        words = [*(_listed(command) if command else _launcher()), "serve"]
        words += [f"--set={setting}" for setting in _listed(settings)]
        words += [f"--plugin={jar}" for jar in _listed(plugins)]
        words += ["--", os.fspath(scenario)]
        self._reward = reward
        self._seeds: random.Random | None = None
        self._answer_due = False
        # In a session of its own, it survives an interrupt in a notebook.
        self._process = subprocess.Popen(
            words, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            start_new_session=True)
        assert self._process.stdin and self._process.stdout
        self._requests = self._process.stdin
        self._answers = self._process.stdout

    def reset(
        self,
        *,
        seed: int | None = None,
        options: Mapping[str, Any] | None = None,
    ) -> tuple[Observation, dict[str, Any]]:
        """Starts an episode, and returns its first observation and info.

        Without a seed, the first episode has the scenario's, and each later
        one a new seed that follows from the last one given. `options` may
        be {"set": ["KEY=VALUE"]}, for this episode alone.
        """
        seeds = random.Random(0 if seed is None else int(seed))
        if seed is None and self._seeds is not None:
            seeds.setstate(self._seeds.getstate())
            seed = seeds.getrandbits(31)
        seen, info = _split(self.request("reset", seed=seed, **options or {}))
        self._seeds = seeds
        return seen, {**info, "seed": seed}

    def step(
        self, action: Mapping[str, Any] | None = None
    ) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Makes the waiting update, and runs to the next.

        The action may have "weights", "shares", "phases" and "skip".
        Returns observation, reward, terminated, truncated and info. Only
        the duration ends an episode, and Gymnasium calls that truncation.
        The last info has the "summary".
        """
        seen, info = _split(self.request("step", **action or {}))
        return seen, self._reward(seen), False, seen["done"], info

    def advance(self, time_s: float) -> tuple[Observation, dict[str, Any]]:
        """Runs to a time by the scenario's own policies."""
        return _split(self.request("advance", time_s=time_s))

    def channels(self) -> list[list[complex]]:
        """Returns the waiting update's matrix, rows x elements.

        `request("channels")` also has each row's user and direct path.
        """
        answer = self.request("channels")
        return [list(map(complex, real, imag))
                for real, imag in zip(answer["real"], answer["imag"])]

    def request(self, do: str, **fields: Any) -> dict[str, Any]:
        """Sends any request, such as request("read", user="ue1")."""
        line = json.dumps({"do": do, **fields}, default=_plain)
        if self._requests.closed:
            raise FairbeamError("this Env is closed")
        if self._answer_due:  # That of a request that was interrupted.
            self._answers.readline()
        self._answer_due = True
        with contextlib.suppress(OSError):  # The missing answer tells.
            self._requests.write(line.encode() + b"\n")
            self._requests.flush()
        text = self._answers.readline()
        self._answer_due = False
        if not text:
            self.close()
            raise FairbeamError(
                f"fairbeam serve ended with status {self._process.returncode};"
                " its message is on stderr")
        answer: dict[str, Any] = json.loads(text)
        if "error" in answer:
            raise FairbeamError(answer["error"])
        return answer

    def close(self) -> None:
        """Ends the process."""
        with contextlib.suppress(OSError):
            self._requests.close()
        self._answers.close()
        try:
            self._process.wait(timeout=5)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def __enter__(self) -> Env:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def _launcher() -> list[str]:
    """Looks in FAIRBEAM_COMMAND, above this folder, and on the path."""
    if named := os.environ.get("FAIRBEAM_COMMAND"):
        words = shlex.split(named, posix=os.name != "nt")
        return [word.strip('"') for word in words]
    home = str(Path(__file__).resolve().parent.parent)
    found = shutil.which("fairbeam", path=home) or shutil.which("fairbeam")
    if found is None:
        raise FairbeamError("found no fairbeam command; put it on the path,"
                            " or name it in FAIRBEAM_COMMAND")
    return [found]


def _listed(items: Sequence[object] | os.PathLike[str]) -> list[str]:
    """Takes a lone string or path for a list of one, not for its letters."""
    if isinstance(items, (str, os.PathLike)):
        return [os.fspath(items)]
    return [str(item) for item in items]


def _plain(value: Any) -> Any:
    """Lets the arrays and scalars of NumPy and its like into JSON."""
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a {type(value).__name__} cannot be sent to Fairbeam")


def _split(answer: dict[str, Any]) -> tuple[Observation, dict[str, Any]]:
    info = {key: answer.pop(key) for key in ("summary", "warnings")
            if key in answer}
    return cast(Observation, answer), info
