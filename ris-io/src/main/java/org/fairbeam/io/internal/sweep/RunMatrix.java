package org.fairbeam.io.internal.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.results.Feature;

/**
 * The runs of a valid design. They are numbered replication by replication, so the first of them
 * take as long as the last and the time remaining can be told early.
 */
public final class RunMatrix {
  private static final int DEFAULT_REPLICATIONS = 10;

  public final Design design;
  public final int variants;
  public final int replications;
  public final Fingerprints fingerprints;

  /** Whether a second seed is to show if all the replications are needed, or only the first. */
  public final boolean isTentative;

  private final VariantSurvey survey;

  /**
   * Validates all variants.
   *
   * @param wanted the replications, or 0 to choose
   */
  public RunMatrix(Design design, int wanted) throws IOException {
    design.grid().checkSize(Math.max(1, wanted));
    this.design = design;
    variants = design.grid().size();
    survey = new VariantSurvey(design);
    fingerprints = survey.fingerprints;
    isTentative = wanted == 0 && survey.random.isEmpty() && survey.solverDraws;
    replications =
        wanted > 0 ? wanted : survey.random.isEmpty() && !isTentative ? 1 : DEFAULT_REPLICATIONS;
    design.grid().checkSize(isTentative ? 1 : replications);
  }

  private RunMatrix(RunMatrix whole, int replications) {
    whole.design.grid().checkSize(replications);
    this.replications = replications;
    design = whole.design;
    variants = whole.variants;
    fingerprints = whole.fingerprints;
    isTentative = whole.isTentative;
    survey = whole.survey;
  }

  /** Returns the first replications. Their runs have the same numbers as here. */
  public RunMatrix first(int count) {
    return new RunMatrix(this, count);
  }

  /** Returns whether repeating one run that 0.2.0 saved of a variant vouches for its others. */
  boolean trustsSpotCheck(int variant) {
    return !Randomness.decidesCorrections(design.setup(variant, OptionalLong.empty()).scenario());
  }

  public boolean isRandom(int variant) {
    return survey.random.get(variant);
  }

  /** Returns whether some variant is a network. All are then measured as networks. */
  public boolean hasNetwork() {
    return survey.features.contains(Feature.NETWORK);
  }

  /** Returns whether some variant credits each of several users with the whole band. */
  public boolean hasBroadcast() {
    return survey.hasBroadcast;
  }

  /** Returns how many runs fit side by side in this heap, or refuses a variant that cannot run. */
  public int runsThatFit() {
    if (!survey.tooLarge.isEmpty()) {
      throw new InputException(survey.tooLarge);
    }
    return (int) Math.max(1, Runtime.getRuntime().maxMemory() / survey.runBytes);
  }

  public int runs() {
    return variants * replications;
  }

  public int run(int variant, int replication) {
    return replication * variants + variant;
  }

  public int variant(int run) {
    return run % variants;
  }

  private int replication(int run) {
    return run / variants;
  }

  public long seed(int run) {
    return Design.seed(survey.seeds[variant(run)], replication(run));
  }

  /** Returns a word that two runs share only if one build must give both the same result. */
  String key(int run) {
    return survey.keys[variant(run)] + "/" + (replication(run) + 1);
  }

  public String describeFailure(int run, Outcome outcome) {
    return "%s, replication %s, seed %s: %s"
        .formatted(
            design.grid().describe(variant(run)), replication(run) + 1, seed(run), outcome.error());
  }

  public List<String> warnings() {
    return List.copyOf(survey.warnings);
  }

  public List<Path> files() {
    return List.copyOf(fingerprints.files().keySet());
  }

  public List<Metric> metrics() {
    return survey.metrics();
  }
}
