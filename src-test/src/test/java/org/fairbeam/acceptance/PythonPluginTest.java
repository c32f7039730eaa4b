package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.fairbeam.io.internal.serve.Session;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Runner;
import org.fairbeam.io.sweep.Sweep;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Simulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weight policies in Python, through {@code --plugin}. The built-in ones are the reference. */
@Timeout(120)
class PythonPluginTest {
  private static final String WEIGHTS = "surfaces.ris.control.weights";
  private static final String SCENARIO =
      """
      frequency: 3.4 GHz
      duration: 1 s
      bandwidth: 20 MHz
      seed: 7
      surfaces:
        - {name: ris, rows: 4, columns: 4, position: [0, 0, 5], normal: [0, 1, 0], control: {every: 250 ms}}
      transmitters:
        - {name: gnb, power: 40 dBm, position: [-30, 60, 20]}
      users:
        - {name: süd, share: 2, position: [-8, 12, 1.5]}
        - {name: w, count: 2, mobility: {model: random-waypoint, area: {origin: [-20, 6, 1], size: [40, 30]}, speed: 3}}
      """;
  private static final String SECOND =
      "surfaces.two={rows: 4, columns: 4, position: [-9, 0, 5], normal: [0, 1, 0]}";
  private static final String POWER_LAW =
      """
      @fairbeam.weights
      def power_law(seen, e=2.0):
          return {u["name"]: 1 / (u["share"] * u["distance_m"] ** e) for u in seen["users"]}
      """;

  @TempDir Path folder;
  private Path scenario;
  private Path plugin;

  @BeforeAll
  static void needPython() {
    assumeTrue(Programs.pythonHas("json"));
  }

  @BeforeEach
  void writeTheScenario() throws IOException {
    scenario = Files.writeString(folder.resolve("street.yaml"), SCENARIO);
    plugin = folder.resolve("mine.py");
  }

  /** HERE is the test's folder. */
  private void write(String code) throws IOException {
    Files.writeString(
        plugin,
        "import fairbeam, json, os, pathlib, sys, time\nHERE = pathlib.Path(__file__).parent\n"
            + code);
  }

  private Outcome command(String name, String out, String... more) {
    List<Object> words = new ArrayList<>(List.of(name, scenario, "--plugin", plugin));
    if (!name.equals("check")) {
      words.addAll(List.of("--no-report", "--out", folder.resolve(out)));
    }
    words.addAll(List.of(more));
    return Outcome.of(words.toArray());
  }

  private Outcome ok(String name, String out, String... more) {
    Outcome outcome = command(name, out, more);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome;
  }

  private static String use(String policy) {
    return "--set=" + WEIGHTS + "=" + policy;
  }

  private void assertSame(String file, String one, String other) {
    assertThat(folder.resolve(one).resolve(file))
        .hasSameBinaryContentAs(folder.resolve(other).resolve(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C.latency=330 ms;C.dead_time=20 ms;reports={delay: 70 ms, position_error: 0.3 m};surfaces.ris.phase_bits=2",
        "access=tdma;C.sharing=auto;C.trigger={moved: 1 m};" + SECOND,
        "transmitters.gnb.cell=x;transmitters.b={cell: y, power: 40 dBm, position: [30, 50, 20]};C.objective=sinr"
      })
  void aCopyOfABuiltInPolicyGivesItsRunsOnTwoThreads(String settings) throws IOException {
    write(POWER_LAW);
    List<String> options = new ArrayList<>(List.of("--threads=2", "--replications=3", ""));
    for (String setting : settings.replace("C.", "surfaces.ris.control.").split(";")) {
      options.add("--set=" + setting);
    }
    Map.of("java", "{exponent: 1}", "python", "{policy: power_law, e: 1}")
        .forEach(
            (out, policy) -> {
              options.set(2, use(policy));
              ok("compare", out, options.toArray(String[]::new));
            });
    assertSame("runs.csv", "python", "java");
  }

  @ParameterizedTest
  @CsvSource({"run, power.csv", "solve, phases.csv"})
  void usersThatAreNotNamedAreWeightedByDistance(String command, String file) throws IOException {
    write(
        """
        @fairbeam.weights
        def first(seen):
            user = seen["users"][0]
            return {user["name"]: 1 / (2 * (user["distance_m"] * user["distance_m"]))}
        """);
    ok(command, "java");
    ok(command, "python", use("first"));
    assertSame(file, "python", "java");
  }

  @Test
  void editingTheFileOrAModuleBesideItInvalidatesTheSavedRuns() throws IOException {
    Path module = Files.writeString(folder.resolve("shared.py"), "E = 1\n");
    String code = "import shared\n" + POWER_LAW.replace("2.0", "shared.E");
    write(code);
    String[] options = {use("power_law"), "--replications=2", "--threads=2"};
    ok("compare", "out", options);
    assertThat(ok("compare", "out", options).err()).contains("2 of 2 runs are saved");

    write(code + "# edited\n");
    assertThat(ok("compare", "out", options).err()).doesNotContain("Resuming");
    Files.writeString(module, "E = 0\n");
    assertThat(ok("compare", "out", options).err()).doesNotContain("Resuming");
    ok("compare", "java", use("uniform"), "--replications=2");
    assertSame("runs.csv", "out", "java");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aClassStartsAfreshForEachSurfaceInEachRunAndIsThenFreed(int threads) throws IOException {
    write(
        """
        @fairbeam.weights
        class counting:
            alive = 0
            def __init__(self, gain, word, on):
                assert (gain, type(gain), word, on) == (2, int, "x", False)
                counting.alive += 1
                self.first = None
            def __del__(self):
                type(self).alive -= 1
            def __call__(self, seen):
                if self.first is None:
                    self.first = seen
                    with open(HERE / "starts", "a") as starts:
                        starts.write(f"{os.getpid()} {seen['seed']} {seen['surface']}\\n")
                assert self.first["time_s"] == 0 and counting.alive <= 2
                assert all(self.first[key] == seen[key] for key in ("seed", "surface"))
                return {}
        """);
    String policy = "{policy: counting, gain: 2, word: x, on: false}";
    ok(
        "compare",
        "out",
        use(policy),
        "--set=" + SECOND,
        "--set=surfaces.two.control.weights=" + policy,
        "--set=users.w.surface=ris",
        "--set=users.süd.surface=two",
        "--replications=6",
        "--threads=" + threads);

    List<String> starts = Files.readAllLines(folder.resolve("starts"));
    assertThat(starts.stream().map(line -> line.split(" ", 2)[1]))
        .hasSize(12)
        .doesNotHaveDuplicates()
        .contains("7 ris", "7 two");
    assertThat(starts.stream().map(line -> line.split(" ", 2)[0]).distinct())
        .hasSizeBetween(1, threads);
  }

  @Test
  void oneScenarioCanBeRunTwiceFromJava() throws IOException {
    write(
        """
        @fairbeam.weights
        class growing:
            calls = 0
            def __call__(self, seen):
                self.calls += 1
                return {"w1": self.calls / 10_000}
        """);
    ScenarioFile file = ScenarioFile.read(scenario).withPlugins(List.of(plugin));
    Scenario once = file.resolve(List.of(WEIGHTS + "=growing")).scenario();
    assertThat(Simulation.run(once).users().get("w1").meanDbm())
        .isEqualTo(Simulation.run(once).users().get("w1").meanDbm());
  }

  @Test
  void aPolicyThatDrawsFromTheSeedIsReplicatedInASceneAtRest() throws IOException {
    Files.writeString(
        scenario, SCENARIO.replaceFirst("count: 2, mobility: .*", "position: [9, 20, 1]}"));
    write(
        """
        import random
        @fairbeam.weights
        def drawing(seen):
            return {"w": random.Random(seen["seed"]).random() / 100}
        """);
    ok("compare", "out", use("drawing"));
    assertThat(Outcome.rows(folder.resolve("out/runs.csv"))).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPolicySeesWhatServeShows(boolean isServed) throws IOException {
    write(
        """
        @fairbeam.weights
        def noting(seen):
            os.write(1, b" ")  # This must not be taken for the answer.
            with open(HERE / "seen", "a") as notes:
                print(json.dumps(seen), file=notes)
            return {u["name"]: 1 / u["share"] for u in seen["users"]}
        """);
    if (isServed) {
      observations("noting");
    } else {
      ok("run", "out", use("noting"));
    }
    assertThat(Files.readAllLines(folder.resolve("seen")).stream().map(JsonParser::parseString))
        .hasSize(5)
        .containsExactlyElementsOf(observations("uniform"));
  }

  private List<JsonElement> observations(String policy) {
    Session session =
        new Session(
            ScenarioFile.read(scenario).withPlugins(List.of(plugin)),
            List.of(WEIGHTS + "=" + policy));
    JsonArray all = new JsonArray();
    for (String verb = "reset"; ; verb = "step") {
      JsonObject seen =
          JsonParser.parseString(session.answer("{\"do\": \"" + verb + "\"}")).getAsJsonObject();
      if (seen.get("done").getAsBoolean()) {
        return all.asList();
      }
      Stream.of("warnings", "scenario_users").forEach(seen::remove);
      all.add(seen);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          def f(:                                  | f | SyntaxError;mine.py", line 3
          import no_such_module                    | f | No module named 'no_such_module';FAIRBEAM_PYTHON
          os._exit(3)                              | f | ended with status 3 while loading
          def f(seen): pass                        | f | registers no policy;@fairbeam.weights
          @fairbeam.weights~def uniform(s): pass   | f | 'uniform' of a Python policy is taken
          @fairbeam.weights~def f(s): 1~@fairbeam.weights~class f:~ __call__ = 1 | f | 'f' of a Python policy is taken
          @fairbeam.weights~def f(): pass          | f | declared as f(seen)
          @fairbeam.weights~class f: pass          | f | needs a __call__
          @fairbeam.weights~def f(s, gain): pass   | f | {policy: f, gain: VALUE}
          @fairbeam.weights~def f(s, gain=1): pass | {policy: f, gian: 2} | did you mean 'gain'?
          """)
  void checkNamesWhatIsWrongWithAFile(String code, String policy, String causes)
      throws IOException {
    write(code.replace('~', '\n'));
    Outcome outcome = command("check", "", use(policy));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(causes.split(";")).doesNotContain("importlib");
  }

  @Test
  void aRunThatFailsLeavesTheEarlierResults() throws IOException {
    write("@fairbeam.weights\ndef f(seen):\n  return {'süd': 1 / (0.5 - seen['time_s'])}");
    ok("run", "out");
    Map<String, String> before = Outcome.contents(folder.resolve("out"));
    Outcome outcome = command("run", "out", use("f"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err())
        .contains("'f' of surface 'ris' failed at 0.5 s: ZeroDivisionError", "Traceback")
        .contains("mine.py\", line 5, in f")
        .doesNotContain("<host>");
    assertThat(Outcome.contents(folder.resolve("out"))).isEqualTo(before);
  }

  @Test
  void eachWayToFailEndsOnlyItsOwnRun() throws IOException {
    List<List<String>> ways =
        List.of(
            List.of("sys.exit(0)", "it called exit(0)"),
            List.of("os._exit(9)", "ended with status 9"),
            List.of("input()", "EOFError"),
            List.of("None", "it returned None; return a dict"),
            List.of("[1, 2, 3]", "it returned a list"),
            List.of("{'nord': 1}", "'nord', which is not the name"),
            List.of("{'w1': float('nan')}", "the weight nan"),
            List.of("{'w1': -1}", "the weight -1"),
            List.of("{'w1': '1'}", "the weight '1'"),
            List.of("{'w1': [1]}", "the weight [1]"),
            List.of("{'w1': 0}", ",ok,"));
    write(
        "@fairbeam.weights\ndef f(seen, way):\n  return eval(%s[way])"
            .formatted(ways.stream().map(way -> '"' + way.get(0) + '"').toList()));
    Outcome outcome =
        command(
            "compare",
            "out",
            use("{policy: f, way: 0}"),
            "--vary=" + WEIGHTS + ".way=0,1,2,3,4,5,6,7,8,9,10",
            "--replications=1",
            "--threads=1");

    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
    List<String> rows = Files.readAllLines(folder.resolve("out/runs.csv"));
    for (int way = 0; way < ways.size(); way++) {
      assertThat(rows.get(way + 1)).contains(ways.get(way).get(1));
    }
  }

  @Test
  void aMissingInterpreterIsNamedWithTheRemedy() throws Exception {
    write(POWER_LAW);
    ProcessBuilder check = Programs.fairbeam("check", scenario.toString(), "--plugin=" + plugin);
    check.environment().put("FAIRBEAM_PYTHON", folder.resolve("python9").toString());
    Path err = folder.resolve("err");
    assertThat(Programs.status(check.redirectError(err.toFile()).start())).isEqualTo(2);
    assertThat(err).content().contains("python9", "set FAIRBEAM_PYTHON");
  }

  /** The second replication hangs for as long as there is a file named hang. */
  private void writeAPolicyThatHangs() throws IOException {
    Files.createFile(folder.resolve("hang"));
    write(
        """
        @fairbeam.weights
        def f(seen):
            if seen["time_s"] == 0:
                print("the policy talks")
            if seen["seed"] != 7 and (HERE / "hang").exists():
                (HERE / "hang").write_text(str(os.getpid()))
                time.sleep(200)
            return {}
        """);
  }

  private ProcessHandle hangingInterpreter() throws Exception {
    while (Files.size(folder.resolve("hang")) == 0) {
      Thread.sleep(20);
    }
    return ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("hang")))).orElseThrow();
  }

  /** An orphan that no one reaps counts as alive, but has no command any longer. */
  private static void awaitEnd(ProcessHandle process) throws InterruptedException {
    while (process.info().command().isPresent()) {
      Thread.sleep(20);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSignalEndsAPolicyThatHangsAndFinishedRunsAreKept(boolean kills) throws Exception {
    writeAPolicyThatHangs();
    String[] options = {use("f"), "--replications=2", "--threads=1"};
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder compare =
        Programs.fairbeam(
            "compare", scenario.toString(), "--plugin=" + plugin, "--out=" + folder.resolve("out"));
    compare.command().addAll(List.of(options));
    Process process = compare.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    ProcessHandle python = hangingInterpreter();
    if (kills) {
      process.destroyForcibly();
    } else {
      // The JVM treats this like Ctrl-C, which a build in the background would ignore.
      process.destroy();
    }

    assertThat(Programs.status(process)).isNotZero();
    awaitEnd(python);
    assertThat(out).isEmptyFile();
    assertThat(err).content().contains("the policy talks").doesNotContain("failed", "Traceback");
    Files.delete(folder.resolve("hang"));
    assertThat(ok("compare", "out", options).err()).contains("1 of 2 runs are saved");
  }

  @Test
  void interruptingASweepEndsAPolicyThatHangs() throws Exception {
    writeAPolicyThatHangs();
    Sweep sweep = Sweep.of(ScenarioFile.read(scenario).withPlugins(List.of(plugin)));
    sweep.set(WEIGHTS + "=f").replications(2).runner(Runner.threads(1));
    FutureTask<?> task = new FutureTask<>(sweep::run);
    Thread thread = new Thread(task);
    thread.start();
    ProcessHandle python = hangingInterpreter();
    thread.interrupt();
    assertThatThrownBy(task::get)
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(InterruptedException.class);
    awaitEnd(python);
  }
}
