package org.fairbeam.io.internal.yaml;

import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Adds the usual remedy to the YAML parser's own words. */
final class SyntaxHints {
  private SyntaxHints() {}

  static String explain(MarkedYamlEngineException error, String text, int line) {
    String problem =
        String.valueOf(error.getProblem())
            .replaceFirst("(?s)\\. \\(Do not use.*", "")
            .replace('\n', ' ');
    String context = String.valueOf(error.getContext());
    String written = text.lines().skip(line - 1L).findFirst().orElse("");
    int opened = error.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
    if (written.substring(0, written.length() - written.stripLeading().length()).contains("\t")) {
      return "this line is indented with a tab, which YAML forbids; indent with spaces";
    }
    String remedy;
    if (problem.contains("escape")) {
      remedy = "write paths with / or in 'single quotes'";
    } else if (context.contains("flow")) {
      remedy = "check the commas, and that the bracket opened on line " + opened + " is closed";
    } else if (context.contains("quoted")) {
      remedy = "close the quote opened on line " + opened;
    } else if (context.contains("simple key")) {
      remedy = "line " + opened + " needs the form `key: value`, with a space after the colon";
    } else if (problem.contains("cannot start any token") || context.contains("alias")) {
      remedy = "put the value in quotes";
    } else {
      remedy = "check the indentation here and on the line above, and that a space follows each :";
    }
    return "not valid YAML or JSON (" + problem + "); " + remedy;
  }
}
