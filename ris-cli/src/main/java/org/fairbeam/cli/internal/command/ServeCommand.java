package org.fairbeam.cli.internal.command;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fairbeam.cli.internal.option.ScenarioOptions;
import org.fairbeam.cli.internal.terminal.Terminal;
import org.fairbeam.io.internal.serve.Session;
import org.fairbeam.io.scenario.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = {
      "Let another program step a scenario, as its policy or its host.",
      "Reads one JSON object a line on stdin, and answers each with one line on stdout. Its \"do\""
          + " is reset, step, observe, channels, advance, add, move, remove or read."
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  fairbeam serve street.yaml",
      "  {\"do\": \"reset\", \"seed\": 3}",
      "  {\"do\": \"step\", \"weights\": {\"ue1\": 0.01}}"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ServeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file; it needs no duration.")
  Path file;

  @Mixin ScenarioOptions input;
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    endWithClient();
    // What a plugin prints must not be taken for an answer.
    PrintStream stdout = System.out;
    System.setOut(System.err);
    try {
      ScenarioFile scenario = input.read(file);
      new Terminal(spec).warn(scenario.resolve(input.overrides).warnings());
      new Session(scenario, input.overrides).serve(System.in, spec.commandLine().getOut());
    } finally {
      System.setOut(stdout);
    }
    return 0;
  }

  /**
   * The end of input cannot tell that a client has died: it is not read during a long request, and
   * a forked child may keep it open. So a client may name its process, which is then watched.
   */
  private static void endWithClient() {
    String client = System.getenv("FAIRBEAM_CLIENT_PID");
    if (client == null || !descendsFrom(client)) {
      return;
    }
    Thread watcher =
        new Thread(
            () -> {
              while (descendsFrom(client)) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(200));
              }
              System.exit(1);
            },
            "fairbeam-client");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** A dead process counts as alive until it is reaped, but its children leave it at once. */
  private static boolean descendsFrom(String pid) {
    return Stream.iterate(
            ProcessHandle.current().parent(), Optional::isPresent, p -> p.orElseThrow().parent())
        .anyMatch(ancestor -> pid.equals(Long.toString(ancestor.orElseThrow().pid())));
  }
}
