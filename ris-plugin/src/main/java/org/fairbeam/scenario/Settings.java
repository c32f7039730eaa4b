package org.fairbeam.scenario;

import java.util.function.Consumer;

/** The fields of an immutable value. They change only in a fresh copy, before it is shared. */
abstract class Settings implements Cloneable {
  static <S extends Settings> S changed(S settings, Consumer<S> change) {
    try {
      @SuppressWarnings("unchecked") // A clone has its original's class.
      S copy = (S) settings.clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
