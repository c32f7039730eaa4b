"""A Gymnasium environment whose agent adjusts a scenario's weights.

    env = gymnasium.make("fairbeam_gym:Weights-v0", scenario="crowd.yaml",
                         settings=["duration=10s"])

docs/python.md describes its observations, actions and rewards.
"""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import gymnasium
import numpy as np
from numpy.typing import ArrayLike, NDArray

import fairbeam

__all__ = ["COLUMNS", "RANGE_DB", "WeightsEnv", "factor", "row"]

Array = NDArray[np.float32]

RANGE_DB = 20.0

_METRES, _SPEED = (-1e8, 1e8), (-1e5, 1e5)
_DBM = (fairbeam.NO_SIGNAL_DBM, 100.0)
_LIMITS = {
    "present": (0.0, 1.0),
    "x_m": _METRES, "y_m": _METRES, "z_m": _METRES,
    "vx_mps": _SPEED, "vy_mps": _SPEED, "vz_mps": _SPEED,
    "distance_m": (0.0, 1e8), "share": (0.0, 1e12),
    "measured_dbm": _DBM, "expected_dbm": _DBM, "peak_dbm": _DBM,
    "mean_dbm": _DBM,
}
COLUMNS = tuple(_LIMITS)
_LOW, _HIGH = np.array(list(_LIMITS.values()), dtype=np.float32).T


def row(user: fairbeam.User, seen: fairbeam.Observation) -> Array:
    """Returns a user's COLUMNS, for an agent that has become a plugin."""
    since = seen["interval"].get(user["name"])
    powers = [user["measured_dbm"], user["expected_dbm"], user["peak_dbm"],
              since["mean_dbm"] if since else user["measured_dbm"]]
    values = [1, *user["position"], *user["velocity"], user["distance_m"],
              user["share"],
              *(fairbeam.NO_SIGNAL_DBM if p is None else p for p in powers)]
    return np.array(values, dtype=np.float32).clip(_LOW, _HIGH)


def factor(action: float, range_db: float = RANGE_DB) -> float:
    """Returns what an action multiplies a weight by. More is less power."""
    return float(10 ** (min(max(float(action), -1), 1) * range_db / 10))


class WeightsEnv(gymnasium.Env[Array, ArrayLike]):
    """One step for each update, and one row for each of its users."""

    def __init__(
        self,
        scenario: str | os.PathLike[str],
        *,
        settings: Sequence[str] = (),
        plugins: Sequence[str | os.PathLike[str]] = (),
        max_users: int | None = None,
        range_db: float = RANGE_DB,
        reward: Callable[[fairbeam.Observation], float]
        = fairbeam.worst_user_dbm,
        command: Sequence[str] | None = None,
        render_mode: None = None,
    ) -> None:
        """`max_users` is by default the number of the scenario's users."""
        if max_users is not None and max_users < 1:
            raise ValueError(f"max_users must be 1 or more, not {max_users}")
        if not 0 < range_db <= 1000:
            raise ValueError("range_db must be above 0 and at most 1000")
        if render_mode is not None:
            raise ValueError("nothing is rendered; leave render_mode out")
        self._range_db = range_db
        self._env = fairbeam.Env(scenario, settings=settings, plugins=plugins,
                                 reward=reward, command=command)
        # Even with max_users given, a scenario's mistakes then show here.
        in_scenario = self._env.reset()[1]["scenario_users"]
        self._size: int = max_users or in_scenario
        self.observation_space = gymnasium.spaces.Box(
            np.tile(_LOW, (self._size, 1)), np.tile(_HIGH, (self._size, 1)))
        self.action_space = gymnasium.spaces.Box(-1, 1, (self._size,))
        self._rows: dict[str, int] = {}
        self._waiting: dict[str, int] = {}

    def reset(
        self,
        *,
        seed: int | None = None,
        options: Mapping[str, Any] | None = None,
    ) -> tuple[Array, dict[str, Any]]:
        """Starts the run of that seed, or of one drawn from `np_random`."""
        super().reset(seed=seed)
        if seed is None:
            seed = int(self.np_random.integers(1 << 31))
        seen, info = self._env.reset(seed=seed, options=options)
        self._rows = {}
        return self._observe(seen, info)

    def step(
        self, action: ArrayLike
    ) -> tuple[Array, float, bool, bool, dict[str, Any]]:
        """Scales the weights of the rows that are present, and updates."""
        actions = np.asarray(action, dtype=float)
        if actions.shape != (self._size,):
            raise ValueError(f"an action has the shape ({self._size},), with"
                             f" a number for each row, not {actions.shape}")
        if np.isnan(actions[list(self._waiting.values())]).any():
            raise ValueError("the action holds NaN; it must be from -1 to 1")
        factors = {name: factor(actions[index], self._range_db)
                   for name, index in self._waiting.items()}
        seen, reward, terminated, truncated, info = self._env.step(
            {"weight_factors": factors})
        rows, info = self._observe(seen, info)
        return rows, float(reward), terminated, truncated, info

    def close(self) -> None:
        self._env.close()

    def _observe(self, seen: fairbeam.Observation,
                 info: dict[str, Any]) -> tuple[Array, dict[str, Any]]:
        shown = self._seat([user["name"] for user in seen["users"]])
        self._waiting = {} if seen["surface"] is None else shown
        rows = np.zeros((self._size, len(COLUMNS)), dtype=np.float32)
        names: list[str | None] = [None] * self._size
        for user in seen["users"]:
            if user["name"] in shown:
                rows[shown[user["name"]]] = row(user, seen)
                names[shown[user["name"]]] = user["name"]
        return rows, {**info, "time_s": seen["time_s"], "users": names,
                      "surface": seen["surface"]}

    def _seat(self, names: list[str]) -> dict[str, int]:
        """Users keep their rows. A newcomer takes the one longest unused."""
        shown = {name: self._rows.pop(name) for name in names
                 if name in self._rows}
        for name in (name for name in names if name not in shown):
            taken = len(shown) + len(self._rows)
            if taken < self._size:
                shown[name] = taken
            elif self._rows:
                shown[name] = self._rows.pop(next(iter(self._rows)))
            else:
                warnings.warn(f"more users than max_users={self._size}; those"
                              " without a row keep the scenario's weights")
        self._rows.update(shown)
        return shown


gymnasium.register("Weights-v0", entry_point="fairbeam_gym:WeightsEnv")
