"""Makes every call of the released client, which lies beside this file."""

import cmath
import math
import unittest
from pathlib import Path

import fairbeam

SCENARIO = Path(__file__).resolve().parent.parent / "files/served.yaml"


class EnvTest(unittest.TestCase):
    env: fairbeam.Env

    @classmethod
    def setUpClass(cls) -> None:
        cls.env = fairbeam.Env(SCENARIO, settings=["direct_path=false"])
        cls.addClassCleanup(cls.env.close)

    def test_an_episode_ends_with_its_summary(self) -> None:
        seen, info = self.env.reset(seed=3, options={"set": ["duration=0.5 s"]})
        times = []
        while not seen["done"]:
            times.append(seen["time_s"])
            weights = {u["name"]: 1 / u["distance_m"] for u in seen["users"]}
            seen, reward, _, _, info = self.env.step({"weights": weights})
            self.assertEqual(reward, min(user["mean_dbm"] or 0 for user in seen["interval"].values()))
        self.assertEqual(times, [0, 0.2, 0.4])
        self.assertEqual(info["summary"]["overall"]["updates"], 3)

    def test_conjugate_phases_add_all_elements_up(self) -> None:
        self.env.reset()
        self.env.request("add", user="süd", position=[3, 20, 1.5], cell="west")
        row = self.env.channels()[-1]
        self.env.step({"phases": [-cmath.phase(g) for g in row]})
        self.assertAlmostEqual(
            self.env.request("read", user="süd")["power_dbm"],
            30 + 20 * math.log10(sum(abs(g) for g in row)), places=3)

    def test_a_refusal_leaves_the_episode_going(self) -> None:
        self.env.reset()
        with self.assertRaisesRegex(fairbeam.FairbeamError, "nobody"):
            self.env.request("read", user="nobody")
        self.assertEqual(self.env.advance(0.3)[0]["time_s"], 0.3)


if __name__ == "__main__":
    unittest.main()
