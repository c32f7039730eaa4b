package org.fairbeam.simulation.internal.control;

import java.util.List;
import java.util.function.Supplier;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.policy.Report;
import org.jspecify.annotations.Nullable;

/** A user as the solver sees it: a weight on its power, and channel rows for each anchor. */
public record Target(Report user, double weight, List<Anchor> anchors) {
  /**
   * The channel from one source, and the field that no phase can change.
   *
   * @param source may compute the elements anew, into arrays that the next row overwrites
   */
  public record Row(Supplier<ComplexArray> source, Complex offset) {
    public ComplexArray elements() {
      return source.get();
    }

    double[][] parts() {
      ComplexArray elements = elements();
      return new double[][] {elements.re, elements.im};
    }
  }

  /** The rows at one point aimed at: from the user's own cell, and from the others. */
  public record Anchor(List<Row> signal, List<Row> interference) {}

  /** Names an anchor from one update to the next. */
  record Key(String user, int anchor) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && anchor == that.anchor && user.equals(that.user);
    }

    @Override
    public int hashCode() {
      return 31 * user.hashCode() + anchor;
    }
  }

  String name() {
    return user.name();
  }

  String cell() {
    return NodeReport.cellOf(user);
  }
}
