package org.fairbeam.io.internal.serve;

import com.google.common.base.Ascii;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.InputException;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Answers each line of a caller with one line, until its input ends. */
public final class Session {
  private static final long BASE_LINE_BYTES = 1 << 20;
  private static final long BYTES_PER_ELEMENT = 32;
  private static final long BYTES_PER_USER = 256;
  private static final int MAX_ERROR_LENGTH = 4000;

  /** Settings may name ever new traces, so those read are let go after this many changes. */
  private static final int SETTINGS_PER_CACHE = 16;

  private final List<String> overrides;
  private ScenarioFile file;
  private List<String> lastSettings = List.of();
  private long changesOfSettings;
  private @Nullable Episode episode;
  private long maxLineBytes = BASE_LINE_BYTES;

  /** Serves a scenario; the overrides apply to every episode, before its own. */
  public Session(ScenarioFile file, List<String> overrides) {
    this.file = file;
    this.overrides = List.copyOf(overrides);
  }

  /** Serves until the input ends or no one reads the answers any longer. */
  public void serve(InputStream in, PrintWriter out) throws IOException {
    Lines lines = new Lines(in);
    // Checking for an error also flushes.
    while (!out.checkError() && lines.hasNext()) {
      String answer;
      try {
        answer = answer(lines.next(maxLineBytes));
      } catch (InputException e) {
        answer = error(e);
      }
      out.write(Request.id(lines.head()).map(id -> "{\"id\":" + id + ",").orElse("{"));
      out.write(answer, 1, answer.length() - 1);
      out.write('\n');
    }
  }

  /** Returns the answer to one line. */
  public String answer(String line) {
    try {
      Request request = Request.parse(line);
      if (request.verb() == Request.Verb.RESET) {
        reset(request);
      }
      if (episode == null) {
        throw new InputException("no episode has begun; send {\"do\": \"reset\"} first");
      }
      StringWriter text = new StringWriter(1024);
      JsonWriter json = new JsonWriter(text).beginObject();
      episode.answer(request, new Answers(json));
      json.endObject();
      return text.toString();
    } catch (IOException
        | RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | OutOfMemoryError e) {
      // A plugin can fail in any way, and the caller can still reset.
      return error(e);
    }
  }

  private void reset(Request request) throws IOException {
    if (!request.settings.equals(lastSettings) && ++changesOfSettings % SETTINGS_PER_CACHE == 0) {
      file = file.withFileLocator(path -> path);
    }
    lastSettings = request.settings;
    List<String> all = new ArrayList<>(overrides);
    request.seed.ifPresent(seed -> all.add("seed=" + seed));
    all.addAll(request.settings);
    episode = new Episode(file.resolve(all));
    Scenario scenario = episode.scenario();
    long elements =
        scenario.surfaces().stream().mapToLong(s -> (long) s.rows() * s.columns()).sum();
    maxLineBytes =
        BASE_LINE_BYTES + BYTES_PER_ELEMENT * elements + BYTES_PER_USER * scenario.users().size();
  }

  private static String error(Throwable cause) {
    JsonObject answer = new JsonObject();
    answer.addProperty("error", Ascii.truncate(describe(cause), MAX_ERROR_LENGTH, "..."));
    return answer.toString();
  }

  private static String describe(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "the answer does not fit in the heap of %s MB; allow more, as with JAVA_OPTS=-Xmx8g, or ask for the channels of fewer users and elements"
          .formatted(Runtime.getRuntime().maxMemory() >> 20);
    }
    boolean explained =
        (cause instanceof IllegalArgumentException || cause instanceof IllegalStateException)
            && cause.getMessage() != null;
    return String.valueOf(explained ? cause.getMessage() : cause);
  }
}
