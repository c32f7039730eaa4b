package org.fairbeam.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import scala.Function1;
import scala.collection.Iterator;

/** A job's result on its way to the driver. It is no record, because Kryo cannot make those. */
final class Result implements Serializable {
  private static final long serialVersionUID = 1;

  final int job;
  final String text;

  Result(int job, String text) {
    this.job = job;
    this.text = text;
  }

  /** Runs one task's jobs. */
  static final class Gather implements Function1<Iterator<Result>, Result[]>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public Result[] apply(Iterator<Result> results) {
      List<Result> all = new ArrayList<>();
      while (results.hasNext()) {
        all.add(results.next());
      }
      return all.toArray(Result[]::new);
    }
  }
}
