package org.fairbeam.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher of a distribution, with a {@code java} that only prints its class path. */
@DisabledOnOs(OS.WINDOWS)
class LauncherFindsDesmojTest {
  private static final String INSTALLED = "/desmoj/desmoj/2.5.1e/desmoj-2.5.1e.jar";

  private Path home;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    home = folder.toRealPath();
    Files.copy(Outcome.ROOT.resolve("fairbeam"), home.resolve("fairbeam"));
    Files.createDirectories(home.resolve("lib/desmoj"));
    write("jdk/release", "JAVA_VERSION=\"17\"");
    Path java =
        write("jdk/bin/java", "#!/bin/sh\nuntil [ \"$1\" = -cp ]; do shift; done; echo \"$2\"");
    assertThat(java.toFile().setExecutable(true)).isTrue();
  }

  private Path write(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** The launcher looks only for this name in the jar's table of contents. */
  private Path jarAt(String name) throws IOException {
    return write(name, "desmoj/core/simulator/Experiment.class");
  }

  private Outcome launch(Map<String, String> variables) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("sh", "fairbeam").directory(home.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().putAll(Map.of("HOME", "" + home, "JAVA_HOME", home + "/jdk"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  @Test
  void withoutTheJarTheModuleStaysOffTheClassPath() throws Exception {
    assertThat(launch(Map.of("DESMOJ_JAR", "")).out()).isEqualTo(home + "/lib/*");
  }

  @Test
  void aRelativePathGoesLastAndWinsOverTheInstalledJar() throws Exception {
    jarAt(".m2/repository" + INSTALLED);
    Path jar = jarAt("my downloads/d.jar");

    assertThat(launch(Map.of("DESMOJ_JAR", "my downloads/d.jar")).out().split(":"))
        .containsExactly(home + "/lib/*", home + "/lib/desmoj/*", jar.toString());
  }

  @Test
  void theInstalledJarIsFoundWhereverTheRepositoryIs() throws Exception {
    Path usual = jarAt(".m2/repository" + INSTALLED);
    assertThat(launch(Map.of()).out()).endsWith(":" + usual);

    Path bySettings = jarAt("moved" + INSTALLED);
    write(
        ".m2/settings.xml",
        """
        <settings>
          <!-- Maven's sample file has this in a comment:
          <localRepository>/path/to/local/repo</localRepository>
          -->
          <localRepository>${user.home}/moved</localRepository>
        </settings>
        """);
    assertThat(launch(Map.of()).out()).endsWith(":" + bySettings);

    Path byOption = jarAt("other" + INSTALLED);
    assertThat(launch(Map.of("MAVEN_OPTS", "-Dmaven.repo.local=" + home + "/other -Xmx1g")).out())
        .endsWith(":" + byOption);
  }

  @Test
  void aMissingOrForeignFileIsNamed() throws Exception {
    write("page.jar", "<html>Your download will start shortly</html>");
    for (String name : new String[] {"gone.jar", "page.jar", "lib"}) {
      Outcome outcome = launch(Map.of("DESMOJ_JAR", name));

      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).contains(name, "DESMOJ_JAR");
    }
  }
}
