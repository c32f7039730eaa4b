package org.fairbeam.channel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Sorts the surfaces of one controller into those that touch, and so act as one. */
public final class Patches {
  private Patches() {}

  /** Each patch begins with its earliest surface. */
  public static <S> List<List<S>> of(List<S> surfaces, Function<S, Panel> panel) {
    List<List<S>> patches = new ArrayList<>();
    List<S> left = new ArrayList<>(surfaces);
    while (!left.isEmpty()) {
      List<S> patch = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < patch.size(); i++) {
        Panel member = panel.apply(patch.get(i));
        left.stream().filter(other -> touch(member, panel.apply(other))).forEach(patch::add);
        left.removeAll(patch);
      }
      patches.add(patch);
    }
    return patches;
  }

  /** Gaps up to a surface's own size still count. */
  private static boolean touch(Panel a, Panel b) {
    return a.centre().distanceTo(b.centre()) <= sizeM(a) + sizeM(b);
  }

  private static double sizeM(Panel panel) {
    return Math.max(panel.rows(), panel.columns()) * panel.spacingM();
  }
}
