package org.fairbeam.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultDirectoryTest {
  @TempDir Path out;

  private void commit(String content, String... names) {
    try (ResultDirectory results = ResultDirectory.open(out)) {
      for (String name : names) {
        Files.writeString(results.file(name), content);
      }
      results.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.toList()) {
        contents.put(
            file.getFileName().toString(), Files.isDirectory(file) ? "/" : Files.readString(file));
      }
    }
    contents.remove(Manifest.NAME);
    return contents;
  }

  @Test
  void replacesItsOwnFilesAndNoOthers() throws IOException {
    Files.writeString(out.resolve("phases.csv"), "mine");
    commit("old", "power.csv", "report.html");
    commit("new", "power.csv");
    assertThat(contents()).isEqualTo(Map.of("power.csv", "new", "phases.csv", "mine"));

    Files.writeString(out.resolve("report.html"), "mine too");
    commit("newer", "power.csv");
    assertThat(contents()).containsEntry("report.html", "mine too");
  }

  @Test
  void keepsAnEarlierResultThatIsNowAnInput() throws IOException {
    commit("old", "phases.csv", "cut.csv");
    try (ResultDirectory results = ResultDirectory.open(out)) {
      results.protect(List.of(out.resolve("phases.csv")), List.of("power.csv"));
      Files.writeString(results.file("power.csv"), "new");
      results.commit();
    }
    assertThat(contents()).isEqualTo(Map.of("phases.csv", "old", "power.csv", "new"));
  }

  @Test
  void anEditIsToldEvenAtTheSameSizeAndTime() throws IOException {
    commit("old", "phases.csv", "power.csv", "cut.csv");
    for (Path file : List.of(out.resolve("phases.csv"), out.resolve("power.csv"))) {
      var time = Files.getLastModifiedTime(file);
      Files.setLastModifiedTime(Files.writeString(file, "odd"), time);
    }
    commit("new", "power.csv");
    Files.writeString(out.resolve("power.csv"), "mine");
    commit("newer", "power.csv");
    commit("newest", "power.csv");
    assertThat(contents())
        .isEqualTo(
            Map.of(
                "phases.csv",
                "odd",
                "power.kept-1.csv",
                "odd",
                "power.kept-2.csv",
                "mine",
                "power.csv",
                "newest"));
  }

  @Test
  void keepsWhatTheFirstReleaseListedWithoutChecksums() throws IOException {
    Files.writeString(
        out.resolve(Manifest.NAME), "phases.csv\npower.csv\nsummary.json\ngone.csv\n");
    Files.writeString(out.resolve("phases.csv"), "edited");
    Files.writeString(out.resolve("power.csv"), "new");
    Files.writeString(out.resolve("summary.json"), "old");
    commit("new", "power.csv", "summary.json");
    commit("newer", "summary.json");
    assertThat(contents())
        .isEqualTo(
            Map.of("phases.csv", "edited", "summary.kept-1.json", "old", "summary.json", "newer"));
  }

  @Test
  void changesNothingWithoutACommit() throws IOException {
    commit("old", "power.csv");
    for (Path directory : List.of(out, out.resolve("new/deeper"))) {
      try (ResultDirectory results = ResultDirectory.open(directory)) {
        Files.writeString(results.file("power.csv"), "half");
      }
    }
    assertThat(contents()).isEqualTo(Map.of("power.csv", "old"));
  }

  @Test
  void undoesASwapThatFailsHalfway() throws IOException {
    commit("old", "power.csv", "report.html");
    Files.writeString(out.resolve("cut.csv"), "mine");
    try (ResultDirectory results = ResultDirectory.open(out)) {
      Files.writeString(results.file("cut.csv"), "new");
      Files.writeString(results.file("power.csv"), "new");
      Files.writeString(results.file("summary.json"), "new");
      Files.createDirectory(out.resolve("summary.json"));
      assertThatIOException().isThrownBy(results::commit);
    }
    assertThat(contents())
        .isEqualTo(
            Map.of(
                "power.csv", "old", "report.html", "old", "summary.json", "/", "cut.csv", "mine"));
  }

  @Test
  void restoresWhatAKilledProcessWasSwappingOut() throws IOException {
    Path left = Files.createDirectory(out.resolve(".fairbeam-partial-0-1-2"));
    Files.writeString(left.resolve("owner"), "");
    Files.writeString(left.resolve("journal"), "power.csv\nsummary.json\n");
    Files.writeString(left.resolve("power.csv.earlier"), "old");
    Files.writeString(left.resolve("summary.json.earlier"), "old");
    Files.writeString(left.resolve("summary.json.partial"), "new");
    Files.writeString(out.resolve("power.csv"), "new");
    ResultDirectory.open(out).close();
    assertThat(contents()).isEqualTo(Map.of("power.csv", "old", "summary.json", "old"));
  }

  @Test
  void aSecondCommandIsRefusedUntilTheFirstHasEnded() throws IOException {
    try (ResultDirectory first = ResultDirectory.open(out)) {
      Files.writeString(first.file("power.csv"), "run");
      assertThatThrownBy(() -> commit("solve", "phases.csv"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another command is writing to " + out);
      first.commit();
    }
    assertThat(contents()).isEqualTo(Map.of("power.csv", "run"));
    commit("solve", "phases.csv");
    assertThat(contents()).isEqualTo(Map.of("phases.csv", "solve"));
  }

  @Test
  void commandsAtOnceLeaveTheFilesOfOneOfThem() throws IOException {
    IntStream.range(0, 16)
        .parallel()
        .forEach(
            i -> {
              try {
                commit("run " + i, "a", "b", "only" + i);
              } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("another command");
              }
            });
    assertThat(contents()).hasSize(3);
    assertThat(contents().values()).containsOnly(contents().get("a"));
  }

  @Test
  void anEditedListReachesNothingOutside() throws IOException {
    Path outside = Files.writeString(out.resolve("thesis.tex"), "mine");
    out = Files.createDirectory(out.resolve("results"));
    Files.writeString(out.resolve(Manifest.NAME), "../thesis.tex\n" + outside + "\n");
    commit("new", "power.csv");
    assertThat(outside).hasContent("mine");
  }

  @Test
  void refusesAFileInTheWay() throws IOException {
    Path file = Files.writeString(out.resolve("notes"), "mine");
    assertThatThrownBy(() -> ResultDirectory.open(file.resolve("below")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("notes is not a directory");
  }
}
