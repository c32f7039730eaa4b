package org.fairbeam.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairbeam.io.sweep.Studies.EVERY;
import static org.fairbeam.io.sweep.Studies.STILL;
import static org.fairbeam.io.sweep.Studies.WALKERS;
import static org.fairbeam.io.sweep.Studies.WEIGHTS;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairbeam.io.internal.sweep.Journal;
import org.fairbeam.io.scenario.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a sweep's runs come about, its tables are the same; and stale runs are never used. */
class ResumeTest {
  @TempDir Path directory;

  private static Sweep walkers() {
    return Studies.sweep(WALKERS)
        .vary(WEIGHTS, "distance", "feedback")
        .vary(EVERY, "1 s", "2 s")
        .replications(3)
        .withoutReport();
  }

  private String tables(Sweep sweep, String name) throws Exception {
    Path out = directory.resolve(name);
    sweep.run(out);
    return Files.readString(out.resolve("comparison.csv"))
        + Files.readString(out.resolve("runs.csv"));
  }

  private interface Saving {
    void save(Journal journal, String key, String result) throws IOException;
  }

  /** Returns the tables of a whole sweep, whose runs are saved anew, in order, in "new". */
  private String resave(Saving saving) throws Exception {
    String tables = tables(walkers().runner(Runner.threads(1)), "old");
    Map<String, String> saved = new LinkedHashMap<>();
    Journal.open(directory.resolve("old"), saved::put).close();
    try (Journal journal =
        Journal.open(Files.createDirectory(directory.resolve("new")), saved::put)) {
      for (var entry : saved.entrySet()) {
        saving.save(journal, entry.getKey(), entry.getValue());
      }
    }
    return tables;
  }

  private static String by(String build, String key) {
    return key.replaceFirst("@.*", "@" + build);
  }

  private static String wrong(String result) {
    return result.replace("measures\":[-", "measures\":[-1");
  }

  private int saved(Sweep sweep) throws Exception {
    Studies.Log log = new Studies.Log();
    sweep.listener(log).withoutReport().run(directory.resolve("out"));
    return log.saved;
  }

  @Test
  void tablesDependNeitherOnThreadsNorOnOrderNorOnInterruptions() throws Exception {
    String expected = tables(walkers().runner(Runner.threads(1)), "one");
    assertThat(tables(walkers().runner(Runner.threads(5)), "five")).isEqualTo(expected);

    Runner backwardsAndTwice =
        (jobs, finished) -> {
          Jobs far = Jobs.unpack(jobs.pack(), path -> path);
          for (int job = 2 * jobs.size() - 1; job >= 0; job--) {
            finished.accept(far.run(job / 2), job / 2);
          }
        };
    assertThat(tables(walkers().runner(backwardsAndTwice), "back")).isEqualTo(expected);

    Runner dying =
        (jobs, finished) -> {
          for (int job = 0; job < 5; job++) {
            finished.accept(jobs.run(job), job);
          }
          throw new InterruptedException();
        };
    assertThatThrownBy(() -> tables(walkers().runner(dying), "cut"))
        .isInstanceOf(InterruptedException.class);
    assertThat(directory.resolve("cut").toFile().list()).containsExactly(Journal.NAME);
    Studies.Log log = new Studies.Log();
    assertThat(tables(walkers().listener(log), "cut")).isEqualTo(expected);
    assertThat(log.progress).containsExactly(6, 7, 8, 9, 10, 11, 12);
  }

  @Test
  void moreReplicationsOrValuesReuseWhatIsThere() throws Exception {
    assertThat(saved(Studies.sweep(WALKERS).vary(EVERY, "1 s").replications(2))).isZero();
    Sweep wider = Studies.sweep(WALKERS).vary(EVERY, "2 s", "1 s").replications(3);
    assertThat(saved(wider)).isEqualTo(2);
    assertThat(tables(wider, "out")).isEqualTo(tables(wider, "fresh"));
  }

  @Test
  void runsOfAnotherBuildAreKeptWhereItGaveTheSameFigures() throws Exception {
    // The other build was wrong about the first of the four variants.
    AtomicInteger run = new AtomicInteger();
    String expected =
        resave(
            (journal, key, result) ->
                journal.append(
                    by("0.0.1+other", key),
                    run.getAndIncrement() % 4 == 0 ? wrong(result) : result));
    List<Integer> made = new ArrayList<>();
    Runner counting =
        (jobs, finished) -> {
          made.add(jobs.size());
          Runner.threads(1).run(jobs, finished);
        };
    Studies.Log log = new Studies.Log();

    assertThat(tables(walkers().runner(counting).listener(log), "new")).isEqualTo(expected);
    assertThat(made).as("one of each variant, then the rest of the first").containsExactly(4, 2);
    assertThat(log.warnings).anyMatch(warning -> warning.startsWith("3 saved runs are made again"));
    assertThat(tables(walkers().runner(counting), "new")).isEqualTo(expected);
    assertThat(made).hasSize(2);
    // Two runs of each of three variants were never repeated, which stays known.
    assertThat(walkers().listener(log).run(directory.resolve("new")).notes())
        .anyMatch(
            n ->
                n.startsWith("6 of 12 runs were saved by another build")
                    && n.contains("0.0.1+other"));
    assertThat(log.saved).isEqualTo(12);
    assertThat(log.warnings).hasSize(1);
    assertThat(directory.resolve("new/study.json")).content().contains("another build");
    assertThat(directory.resolve("old/study.json")).content().doesNotContain("another build");
  }

  @Test
  void aRunThatRefutedAnotherBuildStillDoesAfterAStop() throws Exception {
    // The other build happens to be right in the second replication alone.
    String expected =
        resave(
            (journal, key, result) -> {
              journal.append(by("other", key), key.contains("/2@") ? result : wrong(result));
              if (key.contains("/1@")) {
                journal.append(key, result);
              }
            });

    assertThat(tables(walkers(), "new")).isEqualTo(expected);
  }

  @Test
  void oneBuildDoesNotVouchForAnother() throws Exception {
    // A corrected build got as far as the first replication of a wrong one's sweep.
    String expected =
        resave(
            (journal, key, result) -> {
              journal.append(by("wrong", key), wrong(result));
              if (key.contains("/1@")) {
                journal.append(by("right", key), result);
              }
            });
    assertThat(tables(walkers(), "new")).isEqualTo(expected);
  }

  @Test
  void anEarlierReleaseThatIsRightInOneReplicationDoesNotVouchForTheOthers() throws Exception {
    String expected =
        resave(
            (journal, key, result) -> {
              // That release saved 18 figures of such a run, without their names.
              JsonObject run =
                  JsonParser.parseString(key.contains("/1@") ? result : wrong(result))
                      .getAsJsonObject();
              run.remove("names");
              List<JsonElement> measures = run.getAsJsonArray("measures").asList();
              measures.subList(18, measures.size()).clear();
              journal.append(by("0.2.0+release", key), run.toString());
            });
    Studies.Log log = new Studies.Log();

    assertThat(tables(walkers().listener(log), "new")).isEqualTo(expected);
    assertThat(tables(walkers().listener(log), "new")).isEqualTo(expected);
    assertThat(log.warnings)
        .singleElement()
        .asString()
        .contains("12 saved runs are made again", "release 0.2.0", "corrected");
  }

  @Test
  void aChangedScenarioOrSettingIsNeverMixedIn() throws Exception {
    assertThat(saved(Studies.sweep(STILL))).isZero();
    assertThat(saved(Studies.sweep(STILL.replace("30 dBm", "31 dBm")))).isZero();
    assertThat(saved(Studies.sweep(STILL).set("seed=2"))).isZero();
    assertThat(saved(Studies.sweep(STILL).warmUp(Duration.ofSeconds(1)))).isZero();
    assertThat(saved(Studies.sweep(STILL))).as("the first is not lost").isOne();
  }

  @Test
  void aChangedTracePhaseFileOrJarIsNeverMixedIn() throws Exception {
    Path trace = directory.resolve("walk.csv");
    Path phases = directory.resolve("phases.csv");
    Path jar = Studies.pluginJar(directory.resolve("p.jar"), "one");
    Files.writeString(trace, "time_s,node,x_m,y_m,z_m\n0,a,0,0,50\n2,a,0,0,60\n");
    Files.writeString(
        phases, "surface,row,column,phase_rad\nris,0,0,0\nris,0,1,0\nris,1,0,0\nris,1,1,1\n");
    Sweep sweep =
        Sweep.of(ScenarioFile.parse("a", STILL, directory).withPlugins(List.of(jar)))
            .set("users.ue.mobility={model: trace, file: walk.csv, node: a}")
            .set("surfaces.ris.control.solver={name: fixed, file: phases.csv}");
    assertThat(saved(sweep)).isZero();
    assertThat(saved(sweep)).isOne();

    String before = tables(sweep, "out");
    editInPlace(trace, "60", "70");
    assertThat(saved(sweep)).isZero();
    assertThat(tables(sweep, "out")).isNotEqualTo(before);
    editInPlace(phases, "1,1,1", "1,1,2");
    assertThat(saved(sweep)).isZero();
    Files.delete(jar);
    Studies.pluginJar(jar, "two");
    assertThat(saved(sweep)).isZero();

    Runner late =
        (jobs, finished) -> {
          editInPlace(trace, "70", "80");
          Jobs.unpack(jobs.pack(), path -> path);
        };
    assertThatThrownBy(() -> sweep.runner(late).run())
        .hasMessageContaining("walk.csv changed after the sweep began");
  }

  /** Keeps the size and the date, so that only the content tells. */
  private static void editInPlace(Path file, String from, String to) throws IOException {
    var date = Files.getLastModifiedTime(file);
    Files.writeString(file, Files.readString(file).replace(from, to));
    Files.setLastModifiedTime(file, date);
  }

  @Test
  void anInterruptEndsALongSweepAndLeavesEarlierResults() throws Exception {
    String earlier = tables(Studies.sweep(STILL), "out");
    CountDownLatch started = new CountDownLatch(1);
    Sweep endless =
        Studies.sweep(STILL)
            .set("duration=1000 h")
            .replications(100)
            .listener(
                new SweepListener() {
                  @Override
                  public void onStart(int runs, int saved) {
                    started.countDown();
                  }
                });
    var thread = Executors.newSingleThreadExecutor();
    var result = thread.submit(() -> endless.run(directory.resolve("out")));
    assertThat(started.await(30, TimeUnit.SECONDS)).isTrue();
    thread.shutdownNow();
    assertThatThrownBy(() -> result.get(30, TimeUnit.SECONDS))
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(earlier).startsWith(Files.readString(directory.resolve("out/comparison.csv")));
  }
}
