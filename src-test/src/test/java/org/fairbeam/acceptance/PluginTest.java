package org.fairbeam.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A policy of a user's own, compiled apart and named in a scenario. */
class PluginTest {
  private static final String SOURCE =
      """
      import org.fairbeam.policy.*;

      public class Only implements PolicyProvider, WeightPolicy {
        String chosen;

        public String name() { return "only"; }

        public Policy create(java.util.Map<String, String> options) {
          Only policy = new Only();
          policy.chosen = options.get("user");
          if (policy.chosen == null) throw new IllegalArgumentException("say which user");
          return policy;
        }

        public double weight(Report user, Situation situation) {
          return chosen.equals("nan") ? Double.NaN : user.name().equals(chosen) ? 1 : 0;
        }
      }
      """;
  private static final String CONTROL = "--set=surfaces.ris.control.";

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(folder.resolve("Only.java"), SOURCE);
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    jar = jar("only.jar", "Only");
  }

  private static Path jar(String name, String registered) throws IOException {
    Path file = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new JarEntry("Only.class"));
      Files.copy(folder.resolve("Only.class"), out);
      if (registered != null) {
        out.putNextEntry(new JarEntry("META-INF/services/org.fairbeam.policy.PolicyProvider"));
        out.write(registered.getBytes(UTF_8));
      }
    }
    return file;
  }

  private static Outcome run(Path plugin, String setting, Path out) {
    return Outcome.of(
        "run",
        Outcome.MOVING_USER,
        "--plugin=" + plugin,
        CONTROL + setting,
        "--set=duration=0",
        "--no-report",
        "--out=" + out);
  }

  @Test
  void aRegisteredPolicyGetsItsOptions(@TempDir Path out) throws IOException {
    assertThat(run(jar, "weights={policy: only, user: ue3}", out).status()).isZero();
    assertThat(Outcome.rows(out.resolve("updates.csv")).get(0)[2]).isEqualTo("1");
    assertThat(Outcome.summary(out).get("source").toString()).contains("only.jar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weights=only | 2 | say which user",
        "weights=java.lang.Thread | 2 | is not one of",
        "aim={policy: only, user: ue3} | 2 | is no AimPolicy",
        "weights={policy: only, user: nan} | 1 | ue1"
      })
  void misuseIsExplained(String setting, int status, String cause, @TempDir Path out) {
    Outcome outcome = run(jar, setting, out);
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err()).contains(cause).doesNotContain("\tat ");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aClassThatIsNotRegisteredStaysUnloaded(@TempDir Path out) throws IOException {
    assertThat(run(jar("bare.jar", null), "weights=Only", out).err()).contains("registers no");
    assertThat(run(jar("typo.jar", "Onyl"), "weights=only", out).err()).contains("Onyl");
    assertThat(run(folder.resolve("Only.java"), "weights=only", out).err()).contains("not a jar");
  }
}
