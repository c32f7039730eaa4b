package org.fairbeam.io.internal.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairbeam.io.internal.results.Version;
import org.fairbeam.io.internal.sweep.Design;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.scenario.ScenarioFile;

/** {@code study.json}: what was compared, in enough detail to do it again. */
public final class StudyJson {
  private static final int FORMAT_VERSION = 1;

  private StudyJson() {}

  public static void write(SweepResults comparison, Path path) throws IOException {
    Design design = comparison.matrix.design;
    Map<String, Object> vary = new LinkedHashMap<>();
    Map<String, Object> named = new LinkedHashMap<>();
    for (Grid.Factor factor : design.grid().factors()) {
      if (factor.isNames()) {
        Streams.forEachPair(factor.values().stream(), factor.overrides().stream(), named::put);
      } else {
        vary.put(factor.key(), factor.values());
      }
    }
    Map<String, Object> study = new LinkedHashMap<>();
    study.put("format_version", FORMAT_VERSION);
    study.put("fairbeam_version", Version.get());
    if (!named.isEmpty()) {
      study.put("variants", named);
    }
    study.put("vary", vary);
    study.put("set", design.overrides());
    study.put("replications", comparison.replications());
    if (design.warmUp() != null) {
      study.put("warm_up_s", design.warmUp().toNanos() / 1e9);
    }
    study.put("ranked_by", comparison.ranking().metric());
    if (comparison.ranking().hasLeader()) {
      int best = comparison.ranking().order().get(0).number();
      study.put("best_variant", best);
      design.grid().name(best - 1).ifPresent(name -> study.put("best_name", name));
    }
    study.put(
        "contenders", comparison.ranking().contenders().stream().map(VariantRuns::number).toList());
    study.put("verdict", comparison.ranking().verdict());
    study.put("failed_runs", comparison.failures().size());
    study.put("warnings", comparison.matrix.warnings());
    study.put("notes", comparison.notes());
    ScenarioFile file = design.file();
    if (file != null) {
      study.put("file", file.name());
      study.put("directory", file.directory().toString());
      study.put("plugins", file.plugins().stream().map(Path::toString).toList());
      study.put("sha256", comparison.matrix.fingerprints.files());
      study.put("scenario_text", file.text());
    }
    String json =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(study);
    Files.write(path, (json + "\n").getBytes(UTF_8));
  }
}
