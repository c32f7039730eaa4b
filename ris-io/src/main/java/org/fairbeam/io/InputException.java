package org.fairbeam.io;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** Mistakes in what a user supplied. The message has a line for each, fit to show as it is. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final ImmutableList<String> problems;

  public InputException(String problem) {
    this(List.of(problem));
  }

  public InputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = ImmutableList.copyOf(problems);
  }

  /** Returns the mistakes, each as {@code file:line: key: cause and remedy} as far as known. */
  public List<String> problems() {
    return problems;
  }
}
