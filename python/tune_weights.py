"""Tunes a weight policy on some seeds, and tries it on others.

The scenario has shadowing that the controller cannot see. The policy is

    alpha = (measured / expected)^gain / (share * distance^exponent)

which at a gain of 0 and an exponent of 2 is Fairbeam's `distance`.
"""

from statistics import fmean
from typing import NamedTuple, Optional

import fairbeam

SCENARIO = fairbeam.example("policies/feedback.yaml")
TRAINING_SEEDS = range(1, 5)
UNSEEN_SEEDS = range(101, 121)


class Policy(NamedTuple):
    gain: float
    exponent: float

    def weight(self, user: fairbeam.User) -> float:
        measured, expected = user["measured_dbm"], user["expected_dbm"]
        if measured is None or expected is None:
            measured = expected = 0
        alpha: float = (10 ** (self.gain * (measured - expected) / 10)
                        / user["distance_m"] ** self.exponent)
        return alpha / user["share"]


def episode(env: fairbeam.Env, seed: int, policy: Optional[Policy]) -> float:
    """Returns the worst user's mean dBm. No policy means the scenario's."""
    seen, info = env.reset(seed=seed)
    while not seen["done"]:
        weights = {user["name"]: policy.weight(user)
                   for user in seen["users"] if policy}
        seen, _, _, _, info = env.step({"weights": weights})
    return float(info["summary"]["worst_user"]["mean_dbm"])


def search(env: fairbeam.Env) -> Policy:
    """Moves to the best neighbour, and halves the step if none is better."""
    scores: dict[Policy, float] = {}

    def score(policy: Policy) -> float:
        if policy not in scores:
            scores[policy] = fmean(
                episode(env, seed, policy) for seed in TRAINING_SEEDS)
        return scores[policy]

    best, step = Policy(gain=0, exponent=2), 0.5
    while step >= 0.25:
        moves = [(0, 0), (step, 0), (-step, 0), (0, step), (0, -step)]
        found = max((Policy(best.gain + a, best.exponent + b)
                     for a, b in moves), key=score)
        if found == best:
            step /= 2
        best = found
        print(f"{best}: {score(best):.2f} dBm")
    return best


def main() -> None:
    settings = ["duration=3 s", "surfaces.ris.control.weights=distance"]
    with fairbeam.Env(SCENARIO, settings=settings) as env:
        best = search(env)
        gains_db = [episode(env, seed, best) - episode(env, seed, None)
                    for seed in UNSEEN_SEEDS]
    wins = sum(gain > 0 for gain in gains_db)
    print(f"It beats distance on {wins} of {len(gains_db)} unseen seeds,"
          f" by {fmean(gains_db):.2f} dB on average.")


if __name__ == "__main__":
    main()
