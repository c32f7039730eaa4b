"""Weight policies for Fairbeam, and its client, for Python 3.9 or newer.

    @fairbeam.weights  # For `--plugin THIS_FILE` and `weights: halfway`.
    def halfway(seen):
        return {u["name"]: 1 / u["distance_m"] for u in seen["users"]}

    with fairbeam.Env("street.yaml") as env:
        seen, info = env.reset(seed=3)
        while not seen["done"]:
            seen, reward, _, _, info = env.step({"weights": halfway(seen)})
        print(info["summary"]["worst_user"]["mean_dbm"])

This file needs only the standard library, so it can be copied anywhere.
docs/python.md is its manual, and docs/stepping.md that of the protocol.
"""

from __future__ import annotations

import contextlib
import copy
import itertools
import json
import os
import random
import shlex
import shutil
import signal
import subprocess
import sys
import weakref
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, Optional, TypedDict, TypeVar, cast

__all__ = ["Env", "FairbeamError", "Interval", "Observation", "User",
           "call", "example", "weights", "worst_user_dbm"]

NO_SIGNAL_DBM = -200.0

_FOLDER = Path(__file__).resolve().parent
_INSTALLED = _FOLDER / "fairbeam_home"  # Where pip puts the launcher.
_HOME = _INSTALLED if _INSTALLED.is_dir() else _FOLDER.parent

_Policy = TypeVar("_Policy", bound=Callable[..., Any])
_POLICIES: list[Callable[..., Any]] = []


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
    seed: int
    surface: Optional[str]
    elements: int
    users: list[User]
    interval: dict[str, Interval]


class FairbeamError(RuntimeError):
    """Fairbeam has refused a request, or has ended."""


def weights(policy: _Policy) -> _Policy:
    """Makes a function or class in a --plugin file a weight policy.

    A function gets an Observation and its options, and returns weights by
    user. A class gets the options, once for each surface in each run, and
    its instance is then called with each Observation.
    """
    if not callable(policy) or not hasattr(policy, "__name__"):
        raise TypeError("@fairbeam.weights goes on a function or a class,"
                        " and takes no arguments")
    if policy not in _POLICIES:
        _POLICIES.append(policy)
    return policy


def example(name: str) -> Path:
    """Returns the path of an example scenario, such as "crowd.yaml"."""
    return _HOME / "sim-examples/scenarios" / name


def call(*arguments: str | os.PathLike[str]) -> int:
    """Runs the fairbeam command, and returns its exit status."""
    return subprocess.call([*_launcher(), *arguments], env=_environment())


def worst_user_dbm(seen: Observation) -> float:
    """The default reward: the least mean power, or 0 without users."""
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
        words += [f"--plugin={file}" for file in _listed(plugins)]
        words += ["--", os.fspath(scenario)]
        self._reward = reward
        self._seeds: random.Random | None = None
        self._server = _Server(words)
        self._end = weakref.finalize(self, self._server.end)

    def reset(
        self,
        *,
        seed: int | None = None,
        options: Mapping[str, Any] | None = None,
    ) -> tuple[Observation, dict[str, Any]]:
        """Starts an episode, and returns its first observation and info.

        Without a seed, the first episode has the scenario's, and each later
        one a new seed that follows from that, or from the last one given.
        `options` may be {"set": ["KEY=VALUE"]}, for this episode alone.
        """
        if options is not None and (not isinstance(options, Mapping)
                                    or set(options) - {"set"}):
            raise FairbeamError(
                'options must be {"set": ["KEY=VALUE", ...]}, not'
                f" {options!r:.80}; give a seed as reset(seed=1)")
        seeds = None
        if seed is None and self._seeds is not None:
            seeds = copy.copy(self._seeds)  # A refusal uses up no seed.
            seed = seeds.getrandbits(31)
        seen, info = _split(self.request("reset", seed=seed, **options or {}))
        self._seeds = seeds or random.Random(seen["seed"])
        return seen, {**info, "seed": seen["seed"]}

    def step(
        self, action: Mapping[str, Any] | None = None
    ) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Makes the waiting update, and runs to the next.

        The action may have "weights", "weight_factors", "shares", "phases"
        and "skip".
        Returns observation, reward, terminated, truncated and info. Only
        the duration ends an episode, and Gymnasium calls that truncation.
        The last info has the "summary".
        """
        if action is not None and (not isinstance(action, Mapping)
                                   or {"do", "id"} & set(action)):
            raise FairbeamError(
                'an action is a dict such as {"weights": {"ue1": 0.01}} or'
                f' {{"phases": array}}, not the {type(action).__name__} given;'
                " fairbeam_gym takes arrays of actions")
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
        answer = self._server.ask({"do": do, **fields})
        if "error" in answer:
            raise FairbeamError(answer["error"])
        return answer

    def close(self) -> None:
        """Ends the process, as does the end of Python."""
        self._end()

    def __enter__(self) -> Env:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


class _Server:
    """The process, whose answers are matched with requests by their ids."""

    def __init__(self, words: list[str]) -> None:
        self._owner = os.getpid()
        self._ids = itertools.count(1)
        self._answer_due = False
        # In a session of its own, it survives an interrupt in a notebook.
        self._process = subprocess.Popen(
            words, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            env={**_environment(), "FAIRBEAM_CLIENT_PID": str(self._owner)},
            start_new_session=True)
        self._requests = cast(IO[bytes], self._process.stdin)
        self._answers = cast(IO[bytes], self._process.stdout)

    def ask(self, request: dict[str, Any]) -> dict[str, Any]:
        if self._owner != os.getpid():
            raise FairbeamError("this Env belongs to the process that made"
                                " it; make another after a fork")
        if self._requests.closed:
            raise FairbeamError("this Env is closed")
        fields = json.dumps(request, default=_plain).encode()[1:]
        if self._answer_due:
            # An interrupt may have left half a request, or an answer that
            # keeps Fairbeam from reading a long one. A short one clears both.
            self._exchange(b'"do": "observe"}', before=b"\n")
        return self._exchange(fields)

    def _exchange(self, fields: bytes, before: bytes = b"") -> dict[str, Any]:
        head = b'{"id":%d,' % next(self._ids)
        self._answer_due = True
        with contextlib.suppress(OSError):  # The missing answer tells.
            self._requests.write(before + head + fields + b"\n")
            self._requests.flush()
        for line in self._answers:
            noise, found, rest = line.partition(head)
            if noise.startswith(b"""{"error":"there is no field 'id'"""):
                self.end()
                raise FairbeamError("this module needs Fairbeam 0.3 or newer")
            if not before:  # Such as a warning of the JVM.
                print(noise.decode(errors="replace"), end="", file=sys.stderr)
            if found:
                self._answer_due = False
                try:
                    return cast("dict[str, Any]", json.loads(b"{" + rest))
                except ValueError:
                    raise FairbeamError(
                        "the answer was cut off, or other output got into it;"
                        " send the JVM's logs to stderr") from None
        self._answer_due = False
        self.end()
        raise FairbeamError(
            f"fairbeam serve ended with status {self._process.returncode};"
            " its message is on stderr")

    def end(self) -> None:
        """Closes the input, and does not wait long for that to be noticed.

        It is not during a request, nor while a forked child holds the pipe.
        """
        if self._owner != os.getpid():
            return
        if not self._answer_due:
            with contextlib.suppress(OSError):
                self._requests.close()
            self._wait(0.5)
        for name in ("SIGTERM", "SIGKILL"):
            if self._process.poll() is None:
                if sys.platform == "win32":
                    subprocess.call(f"taskkill /f /t /pid {self._process.pid}",
                                    stdout=subprocess.DEVNULL)
                else:
                    with contextlib.suppress(OSError):
                        os.killpg(self._process.pid, getattr(signal, name))
                self._wait(2)
        with contextlib.suppress(OSError):
            self._requests.close()
        self._answers.close()

    def _wait(self, time_s: float) -> None:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(time_s)


def _launcher() -> list[str]:
    """Looks in FAIRBEAM_COMMAND, near this file, and on the path."""
    if named := os.environ.get("FAIRBEAM_COMMAND"):
        words = shlex.split(named, posix=os.name != "nt")
        return [word.strip('"') for word in words]
    if _HOME == _INSTALLED:
        return _installed_launcher()
    found = (shutil.which("fairbeam", path=str(_HOME))
             or shutil.which("fairbeam"))
    if found is None:
        raise FairbeamError("found no fairbeam command; put it on the path,"
                            " or name it in FAIRBEAM_COMMAND")
    return [found]


def _installed_launcher() -> list[str]:
    if os.name == "nt":
        return [str(_INSTALLED / "fairbeam.cmd")]
    return ["/bin/sh", str(_INSTALLED / "fairbeam")]  # It has no x bit.


def _environment() -> dict[str, str]:
    """Has plugins run in the Python that Fairbeam was installed into."""
    if _HOME == _INSTALLED and not os.environ.get("FAIRBEAM_PYTHON"):
        return {**os.environ, "FAIRBEAM_PYTHON": sys.executable}
    return dict(os.environ)


def _main() -> int:
    """The command that pip installs."""
    words = [*_installed_launcher(), *sys.argv[1:]]
    if os.name == "nt":  # There, exec would return to the prompt at once.
        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.call(words, env=_environment())
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execve(words[0], words, _environment())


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
    info = {key: answer.pop(key)
            for key in ("summary", "warnings", "scenario_users")
            if key in answer}
    return cast(Observation, answer), info
