package org.fairbeam.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/embedding.md true to this module's code. */
class EmbeddingPageTest {
  private static final Path ROOT = Path.of(System.getProperty("fairbeam.root"));

  private final String page = Files.readString(ROOT.resolve("docs/embedding.md"));

  EmbeddingPageTest() throws IOException {}

  @Test
  void everySnippetIsARunOfLinesFromASourceFile() throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path file : javaFiles(ROOT.resolve("sim-examples/src"))) {
      sources.add(unindented(Files.readString(file)));
    }
    List<String> snippets =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(page)
            .results()
            .map(match -> unindented(match.group(1)))
            .toList();

    assertThat(snippets).isNotEmpty();
    assertThat(snippets)
        .filteredOn(snippet -> sources.stream().noneMatch(source -> source.contains(snippet)))
        .as("snippets that are in no source file")
        .isEmpty();
  }

  @Test
  void everyProgramIsListedUnderTheNameThatRunsIt() throws IOException {
    Path folder = ROOT.resolve("sim-examples/src/main/java/org/fairbeam/examples");
    List<String> names = new ArrayList<>();
    for (Path file : javaFiles(folder)) {
      if (Files.readString(file).contains("static void main(")) {
        String name = folder.relativize(file).toString().replace(".java", "");
        names.add("`" + name.replaceAll("[/\\\\]", ".") + "`");
      }
    }

    assertThat(page).contains(names);
  }

  private static List<Path> javaFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  private static String unindented(String code) {
    return code.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
  }
}
