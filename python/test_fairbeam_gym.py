"""Tests the environment: python3 python/test_fairbeam_gym.py"""

import tempfile
import unittest
import warnings
from pathlib import Path

import gymnasium
import numpy as np
from gymnasium.utils.env_checker import check_env

import fairbeam
from fairbeam_gym import COLUMNS

ID = "fairbeam_gym:Weights-v0"
SMALL = {"scenario": fairbeam.example("policies/feedback.yaml"),
         "settings": ["duration=1 s", "warm_up=0 s", "surfaces.ris.rows=4"]}


class WeightsEnvTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.env = gymnasium.make(ID, **SMALL)
        cls.addClassCleanup(cls.env.close)

    def test_it_passes_gymnasiums_check_without_a_warning(self):
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            check_env(self.env.unwrapped)

    def test_zeros_are_the_scenarios_own_policy(self):
        self.env.reset(seed=3)
        rewards = [self.env.step(np.zeros(5))[1] for _ in range(6)]
        with fairbeam.Env(**SMALL) as plain:
            plain.reset(seed=3)
            self.assertEqual(rewards, [plain.step()[1] for _ in range(6)])

    def test_an_action_of_a_quarter_costs_a_user_5_db(self):
        self.env.reset(seed=1, options={
            "set": ["surfaces.ris.control.weights=distance"]})
        rows = self.env.step([0.25, 0, 0, 0, 0])[0]
        expected_dbm = rows[:, COLUMNS.index("expected_dbm")]
        self.assertAlmostEqual(expected_dbm[1] - expected_dbm[0], 5, delta=0.1)

    def test_a_bad_action_is_named(self):
        self.env.reset()
        with self.assertRaisesRegex(ValueError, r"shape \(5,\)"):
            self.env.step([0, 0])
        with self.assertRaisesRegex(ValueError, "NaN"):
            self.env.step([np.nan] * 5)

    def test_users_keep_their_rows_while_others_come_and_go(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "s.yaml").write_text(
                "{frequency: 3.5 GHz, duration: 4 s,"
                " surfaces: [{name: ris, rows: 2, columns: 2,"
                " control: {every: 1 s}}],"
                " transmitters: [{name: ap, power: 1 W, position: [2, 0, 9]}],"
                " users: [" + ",".join(
                    f"{{name: {name}, mobility: {{model: trace, file: t.csv,"
                    f" node: {name}}}}}" for name in "abcd") + "]}")
            stays = {"a": (0, 0.5), "b": (0, 4), "c": (1.5, 4), "d": (2.5, 4)}
            Path(folder, "t.csv").write_text(
                "time_s,node,x_m,y_m,z_m\n" + "".join(
                    f"{time_s},{name},{x},1,9\n"
                    for x, name in enumerate(stays) for time_s in stays[name]))
            with gymnasium.make(ID, scenario=Path(folder, "s.yaml"),
                                max_users=2) as env:
                steps = [env.reset()]
                steps += [env.step([0, 0])[::4] for _ in range(2)]
                with self.assertWarnsRegex(UserWarning, "max_users=2"):
                    env.step([0, 0])
        self.assertEqual([info["users"] for _, info in steps],
                         [["a", "b"], [None, "b"], ["c", "b"]])
        self.assertEqual([rows[:, :2].tolist() for rows, _ in steps],
                         [[[1, 0], [1, 1]], [[0, 0], [1, 1]],
                          [[1, 2], [1, 1]]])

    def test_both_vector_environments_give_the_single_ones_rewards(self):
        self.env.reset(seed=9)
        alone = [self.env.step(np.zeros(5))[1] for _ in range(6)]
        wrappers = [gymnasium.wrappers.FlattenObservation,
                    gymnasium.wrappers.NormalizeObservation,
                    gymnasium.wrappers.ClipAction,
                    gymnasium.wrappers.RecordEpisodeStatistics]
        for mode in ("sync", "async"):
            envs = gymnasium.make_vec(ID, 2, mode, wrappers=wrappers, **SMALL)
            self.addCleanup(envs.close)
            envs.reset(seed=8)
            steps = [envs.step(np.zeros((2, 5))) for _ in range(8)]
            self.assertEqual([step[1][1] for step in steps[:6]], alone)
            self.assertEqual([step[3].all() for step in steps],
                             [False] * 5 + [True, False, False])


if __name__ == "__main__":
    unittest.main()
