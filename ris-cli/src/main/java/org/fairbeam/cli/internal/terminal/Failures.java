package org.fairbeam.cli.internal.terminal;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.util.List;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.scenario.ScenarioException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. */
public final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private static final int BAD_INPUT = 2;
  private static final int OTHER = 1;

  @Override
  public int handleExecutionException(Exception error, CommandLine command, ParseResult parsed) {
    return report(error, command.getErr());
  }

  @Override
  public int handleParseException(ParameterException error, String[] args) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
      return BAD_INPUT;
    }
    if (command.getParent() == null && !args[0].startsWith("-")) {
      err.println(
          "error: there is no command "
              + Spelling.quote(args[0])
              + "; "
              + Spelling.advice(args[0], command.getSubcommands().keySet()));
    } else {
      err.println("error: " + String.valueOf(error.getMessage()).replaceFirst("^Error: ", ""));
      UnmatchedArgumentException.printSuggestions(error, err);
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  public static int report(Throwable error, PrintWriter err) {
    // Engines and thread pools wrap what a listener threw.
    List<Throwable> chain = Throwables.getCausalChain(error);
    for (Throwable cause : chain) {
      if (cause instanceof InputException input) {
        input.problems().forEach(problem -> err.println("error: " + problem));
        return BAD_INPUT;
      }
      if (cause instanceof ScenarioException scenario) {
        scenario.mistakes().forEach(mistake -> err.println("error: " + mistake));
        return BAD_INPUT;
      }
    }
    err.println("error: " + describe(chain));
    if (System.getenv("FAIRBEAM_DEBUG") != null) {
      error.printStackTrace(err);
    }
    return OTHER;
  }

  private static String describe(List<Throwable> chain) {
    for (Throwable cause : chain) {
      if (cause instanceof OutOfMemoryError) {
        return "out of memory with a heap of %s MB; allow more, as with JAVA_OPTS=-Xmx8g"
            .formatted(Runtime.getRuntime().maxMemory() >> 20);
      }
      if (cause instanceof IOException) {
        boolean bare = cause instanceof FileSystemException file && file.getReason() == null;
        return (bare ? cause.getClass().getSimpleName() + ": " : "")
            + cause.getMessage()
            + "; no results were written, and earlier ones are as they were";
      }
    }
    Throwable error = chain.get(0);
    boolean explained =
        (error instanceof IllegalArgumentException || error instanceof IllegalStateException)
            && error.getMessage() != null;
    return (explained ? error.getMessage() : error) + " (FAIRBEAM_DEBUG=1 shows where)";
  }
}
