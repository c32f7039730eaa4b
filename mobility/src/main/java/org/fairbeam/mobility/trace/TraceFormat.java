package org.fairbeam.mobility.trace;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The formats that {@link TraceReader} reads. */
public enum TraceFormat {
  /** ns-2 movement statements, as ns-3 reads them too. */
  NS2("ns2"),
  /** BonnMotion's own format, in two or three dimensions. */
  BONNMOTION("bonnmotion"),
  /** SUMO's floating car data in XML. */
  SUMO_FCD("sumo-fcd"),
  /** The ONE's external movement. */
  ONE("one"),
  /** GPS tracks. */
  GPX("gpx"),
  /** A table with time, node, x, y and optionally z. */
  CSV("csv");

  private final String id;

  TraceFormat(String id) {
    this.id = id;
  }

  /** Returns the name used in scenario files and on the command line. */
  public String id() {
    return id;
  }

  /** Returns the format with this {@link #id}, in any case and with or without hyphens. */
  public static TraceFormat of(String id) {
    String wanted = CharMatcher.anyOf("-_ ").removeFrom(Ascii.toLowerCase(id));
    for (TraceFormat format : values()) {
      if (format.id.replace("-", "").equals(wanted)) {
        return format;
      }
    }
    if (wanted.equals("sumo") || wanted.equals("fcd")) {
      return SUMO_FCD;
    }
    throw new IllegalArgumentException("unknown format '" + id + "'; use one of " + ids());
  }

  static String ids() {
    return Arrays.stream(values()).map(TraceFormat::id).collect(Collectors.joining(", "));
  }
}
