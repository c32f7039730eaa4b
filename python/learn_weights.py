"""Learns a weight policy in Gymnasium, and has `compare` judge it.

The scenario has shadowing that the controller cannot see. The agent is
linear in two features of each user, and learns by the cross-entropy method.
This file is also the plugin that brings the agent to `compare`.
"""

import os
import sys

import gymnasium
import numpy as np
from numpy.typing import ArrayLike

import fairbeam
from fairbeam_gym import COLUMNS, RANGE_DB, Array, factor, row

SCENARIO = fairbeam.example("policies/feedback.yaml")
WEIGHTS = "surfaces.ris.control.weights"
SETTINGS = ["duration=3 s", "surfaces.ris.rows=16", f"{WEIGHTS}=distance"]
TRAINING_SEEDS, UNSEEN_SEED = range(1, 4), 1000


def act(rows: Array, gains: ArrayLike) -> Array:
    column = dict(zip(COLUMNS, rows.T))
    surprise_db = column["measured_dbm"] - column["expected_dbm"]
    peak_db = column["peak_dbm"] - column["peak_dbm"].mean()
    actions: Array = np.dot(gains, [surprise_db, peak_db]) / RANGE_DB
    return actions.clip(-1, 1)


@fairbeam.weights
def learned(seen: fairbeam.Observation, surprise: float,
            peak: float) -> dict[str, float]:
    """Scales the weights of `distance`, as the agent did in training."""
    users = seen["users"]
    actions = act(np.array([row(u, seen) for u in users]), [surprise, peak])
    return {u["name"]: factor(action) / (u["share"] * u["distance_m"] ** 2)
            for u, action in zip(users, actions)}


def mean_reward(env: gymnasium.Env[Array, ArrayLike], gains: ArrayLike) -> float:
    rewards = []
    for seed in TRAINING_SEEDS:
        (rows, _), over = env.reset(seed=seed), False
        while not over:
            rows, reward, _, over, _ = env.step(act(rows, gains))
            rewards.append(float(reward))
    return float(np.mean(rewards))


def main() -> int:
    random = np.random.default_rng(0)
    gains, spread = np.zeros(2), np.ones(2)
    with gymnasium.make("fairbeam_gym:Weights-v0", scenario=SCENARIO,
                        settings=SETTINGS) as env:
        print(f"distance: {mean_reward(env, gains):.2f} dBm")
        for _ in range(4):
            tried = random.normal(gains, spread, (10, 2))
            best = tried[np.argsort([mean_reward(env, g) for g in tried])[-3:]]
            gains, spread = best.mean(axis=0), best.std(axis=0) + 0.1
            print(f"{gains.round(2)}: {mean_reward(env, gains):.2f} dBm")
    agent = "{{policy: learned, surprise: {:.3f}, peak: {:.3f}}}".format(*gains)
    os.environ.setdefault("FAIRBEAM_PYTHON", sys.executable)
    return fairbeam.call(
        "compare", SCENARIO, "--plugin", __file__, "--out=results/learned",
        *(f"--set={key}" for key in [*SETTINGS[:-1], f"seed={UNSEEN_SEED}"]),
        f"--vary={WEIGHTS}=distance,{agent}", "--replications=20",
        "--rank-by=worst_user_mean_dbm")


if __name__ == "__main__":
    sys.exit(main())
