"""Tests the client: python3 python/test_fairbeam.py"""

import array
import cmath
import contextlib
import io
import math
import os
import signal
import subprocess
import sys
import threading
import unittest
from pathlib import Path

import fairbeam

SCENARIOS = Path(__file__).resolve().parent.parent / "sim-examples/scenarios"
CROWD = SCENARIOS / "crowd.yaml"
ENDLESS = {"set": ["duration=1000000 s", "surfaces.ris.control.every=1 ms"]}
posix = unittest.skipUnless(os.name == "posix", "needs signals and fork")


@contextlib.contextmanager
def interrupted(test: unittest.TestCase, after_s: float):
    signal.signal(signal.SIGINT, signal.default_int_handler)
    main = threading.get_ident()
    with test.assertRaises(KeyboardInterrupt):
        threading.Timer(
            after_s, signal.pthread_kill, [main, signal.SIGINT]).start()
        yield


class EnvTest(unittest.TestCase):
    env: fairbeam.Env

    @classmethod
    def setUpClass(cls) -> None:
        cls.env = fairbeam.Env(
            CROWD, settings=["duration=3 s", "surfaces.ris.rows=4"])
        cls.addClassCleanup(cls.env.close)

    def test_the_duration_truncates_an_episode(self) -> None:
        self.env.reset(seed=1)
        steps = [self.env.step() for _ in range(4)]
        self.assertEqual([step[2:4] for step in steps],
                         [(False, False)] * 3 + [(False, True)])
        seen, reward, _, _, info = steps[-1]
        self.assertEqual(reward, min(user["mean_dbm"] or 0
                                     for user in seen["interval"].values()))
        self.assertEqual(info["summary"]["overall"]["updates"], 2)

    def test_a_seed_fixes_the_episodes_after_it(self) -> None:
        first = [self.env.reset(seed=5), self.env.reset(), self.env.reset()]
        again = [self.env.reset(seed=5)]
        with self.assertRaisesRegex(fairbeam.FairbeamError, "duration"):
            self.env.reset(options={"set": ["duraton=1"]})
        again += [self.env.reset(), self.env.reset()]
        self.assertEqual(first, again)
        self.assertEqual(len({str(seen) for seen, _ in first}), 3)

    def test_conjugate_phases_add_all_elements_up(self) -> None:
        self.env.reset()
        self.env.request("add", user="süd", position=[3, 20, 1.5])
        row = self.env.channels()[-1]
        phases = array.array("d", (-cmath.phase(g) for g in row))
        self.env.step({"phases": phases})
        self.assertAlmostEqual(
            self.env.request("read", user="süd")["power_dbm"],
            30 + 20 * math.log10(sum(abs(g) for g in row)), places=3)

    def test_a_refusal_leaves_the_episode_going(self) -> None:
        seen, _ = self.env.reset()
        name = seen["users"][0]["name"]
        with self.assertRaisesRegex(fairbeam.FairbeamError, "NaN"):
            self.env.step({"weights": {name: math.nan}})
        self.assertEqual(self.env.advance(1.5)[0]["time_s"], 1.5)

    def test_without_a_seed_episodes_follow_from_the_scenarios(self) -> None:
        with fairbeam.Env(CROWD, settings=["seed=5"]) as env:
            unseeded = [env.reset()[1]["seed"] for _ in range(3)]
        seeded = [self.env.reset(seed=s)[1]["seed"] for s in (5, None, None)]
        self.assertEqual(unseeded, seeded)
        self.assertEqual(unseeded[0], 5)

    def test_a_wrong_form_is_answered_with_the_right_one(self) -> None:
        self.env.reset()
        with self.assertRaisesRegex(fairbeam.FairbeamError, "is a dict such"):
            self.env.step(array.array("d", [1, 2]))
        with self.assertRaisesRegex(fairbeam.FairbeamError, r"reset\(seed="):
            self.env.reset(options={"seed": 1})
        with self.assertRaisesRegex(fairbeam.FairbeamError, "too long"):
            self.env.step({"phases": [0.5] * 300_000})
        self.assertEqual(self.env.step()[0]["time_s"], 1)

    def test_a_factor_multiplies_the_policys_weight(self) -> None:
        user = self.env.reset(seed=1)[0]["users"][0]
        scaled = self.env.step({"weight_factors": {user["name"]: 4}})
        self.env.reset(seed=1)
        weight = 4 / (user["distance_m"] * user["distance_m"])
        self.assertEqual(
            self.env.step({"weights": {user["name"]: weight}}), scaled)

    @posix
    def test_other_output_is_no_answer_and_a_full_heap_is_named(self) -> None:
        noisy = ["sh", "-c", 'echo [warning]; echo {}; printf x; exec "$@"',
                 "sh", "env", "_JAVA_OPTIONS=-Xmx64m", *fairbeam._launcher()]
        large = ["users.walker.count=24", "surfaces.ris.rows=200",
                 "surfaces.ris.columns=200"]
        with fairbeam.Env(CROWD, command=noisy) as env:
            with contextlib.redirect_stderr(io.StringIO()) as stderr:
                self.assertEqual(env.reset()[0]["time_s"], 0)
            self.assertEqual(env.step()[0]["time_s"], 1)
            env.reset(options={"set": large})
            with self.assertRaisesRegex(fairbeam.FairbeamError, "-Xmx"):
                env.channels()
            self.assertEqual(env.reset()[0]["time_s"], 0)
        self.assertEqual(stderr.getvalue(), "[warning]\n{}\nx")

    @posix
    def test_the_answer_to_an_interrupted_request_is_skipped(self) -> None:
        self.env.reset()
        server = self.env._server._process
        server.send_signal(signal.SIGSTOP)
        with interrupted(self, 0.05):
            self.env.advance(0.5)
        server.send_signal(signal.SIGCONT)
        self.assertEqual(self.env.advance(1.5)[0]["time_s"], 1.5)

    @posix
    def test_closing_waits_for_neither_a_request_nor_a_fork(self) -> None:
        for is_busy in (True, False):
            with fairbeam.Env(CROWD) as env:
                env.reset(options=ENDLESS)
                if is_busy:
                    with interrupted(self, 0.05):
                        env.advance(1e6)
                elif (child := os.fork()) == 0:
                    try:
                        env.close()
                        signal.pause()
                    finally:
                        os._exit(0)
                else:
                    self.addCleanup(os.waitpid, child, 0)
                    self.addCleanup(os.kill, child, signal.SIGKILL)
                    env.step()
            # The JVM was asked to end, and not killed after a long wait.
            self.assertEqual(env._server._process.returncode,
                             128 + signal.SIGTERM)

    @posix
    def test_a_busy_server_does_not_outlive_python(self) -> None:
        script = f"""if True:
            import fairbeam, signal
            env = fairbeam.Env({str(CROWD)!r})
            env.reset(options={ENDLESS})
            signal.setitimer(signal.ITIMER_REAL, 0.1)  # No handler runs.
            env.advance(1e6)"""
        # This returns once the JVM too has closed the stderr that they share.
        ended = subprocess.run([sys.executable, "-B", "-c", script], timeout=60,
                               cwd=Path(__file__).parent, capture_output=True)
        self.assertEqual(ended.returncode, -signal.SIGALRM, ended.stderr)

    def test_a_process_that_ends_is_an_error(self) -> None:
        with fairbeam.Env(SCENARIOS / "missing.yaml") as env:
            with self.assertRaisesRegex(fairbeam.FairbeamError, "status 2"):
                env.reset()


if __name__ == "__main__":
    unittest.main()
