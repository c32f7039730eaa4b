package org.fairbeam.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.fairbeam.cli.internal.command.CheckCommand;
import org.fairbeam.cli.internal.command.CompareCommand;
import org.fairbeam.cli.internal.command.CompletionCommand;
import org.fairbeam.cli.internal.command.ExportCommand;
import org.fairbeam.cli.internal.command.InitCommand;
import org.fairbeam.cli.internal.command.PaperCommand;
import org.fairbeam.cli.internal.command.PlaceCommand;
import org.fairbeam.cli.internal.command.RunCommand;
import org.fairbeam.cli.internal.command.SchemaCommand;
import org.fairbeam.cli.internal.command.ServeCommand;
import org.fairbeam.cli.internal.command.SolveCommand;
import org.fairbeam.cli.internal.command.TraceCommand;
import org.fairbeam.cli.internal.option.Engines;
import org.fairbeam.cli.internal.terminal.Failures;
import org.fairbeam.io.internal.results.Version;
import org.fairbeam.solver.Solvers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code fairbeam} command. */
@Command(
    name = "fairbeam",
    description = "Simulates reconfigurable intelligent surfaces that share their beams fairly.",
    versionProvider = Main.About.class,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nTo start:%n",
    footer = {
      "  fairbeam init street.yaml",
      "  fairbeam run street.yaml",
      "  fairbeam run --help",
      "",
      "Exit status: 0 done, 2 bad input or usage, 1 anything else."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          SolveCommand.class,
          CompareCommand.class,
          PlaceCommand.class,
          ServeCommand.class,
          CheckCommand.class,
          PaperCommand.class,
          TraceCommand.class,
          ExportCommand.class,
          InitCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version, and the kernels and engines in use.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    // No option has such a type, and picocli would load all their classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command line in this JVM and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      if (args.length == 1 || args[1].equals("help") || args[1].startsWith("-")) {
        return run(out, err, "--help");
      }
      boolean isKnown = COMMANDS.stream().anyMatch(command -> name(command).equals(args[1]));
      return isKnown ? run(out, err, args[1], "--help") : run(out, err, args[1]);
    }
    CommandLine line = new CommandLine(new Main());
    // Inspecting a command takes time, so one that is named is the only one set up.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> args.length > 0 && name(command).equals(args[0]))
            .filter(command -> command != CompletionCommand.class)
            .toList();
    // A lambda on picocli's types would keep them out of the launcher's archive of classes.
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      line.addSubcommand(command);
    }
    Failures failures = new Failures();
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures);

    int status;
    try {
      status = line.execute(args);
    } catch (OutOfMemoryError | LinkageError e) {
      status = Failures.report(e, err);
    }
    out.flush();
    err.flush();
    return status;
  }

  private static String name(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  static final class About implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "fairbeam " + Version.get(),
        "Java %s; kernel: %s; engines: %s"
            .formatted(
                System.getProperty("java.version"),
                Solvers.kernel(),
                String.join(", ", Engines.available().keySet()))
      };
    }
  }
}
