package org.fairbeam.cli.internal.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.io.internal.channels.ChannelAxis;
import org.fairbeam.io.internal.channels.ChannelFile;
import org.fairbeam.io.internal.channels.ChannelRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve --channels} that say which arrays to read, and how. */
public class ChannelOptions {
  @Option(
      names = "--channels",
      paramLabel = "FILE",
      description = {
        "A complex users x elements matrix G, from NumPy, MATLAB, HDF5 or CSV. Nothing is conjugated: user k gets",
        "|sum_n G[k,n] exp(j w_n)|^2 of the power."
      })
  @SuppressWarnings("NullAway.Init") // picocli fills it, and the command checks that.
  public Path file;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description =
          "The array to solve, where a file holds several: G, channel.G, sets{2}, or sets{:} for all cells as one more axis.")
  @Nullable String variable;

  @Option(
      names = "--axes",
      paramLabel = "AXES",
      description =
          "Its axes in order, from users, elements, antennas, trials and paths, which are summed. By default users,elements.")
  @Nullable String axes;

  @Option(
      names = "--incident",
      paramLabel = "ARRAY",
      description =
          "The first hop, elements x antennas, by which G is multiplied: NAME, FILE or FILE:NAME.")
  @Nullable String incident;

  @Option(
      names = "--incident-axes",
      paramLabel = "AXES",
      description = "Its axes, where their lengths do not tell.")
  @Nullable String incidentAxes;

  @Option(
      names = "--direct",
      paramLabel = "ARRAY",
      description = "The direct path, users x antennas: NAME, FILE or FILE:NAME.")
  @Nullable String direct;

  @Option(
      names = "--direct-axes",
      paramLabel = "AXES",
      description = "Its axes, where their lengths do not tell.")
  @Nullable String directAxes;

  public ChannelFile read() {
    ChannelRequest request =
        new ChannelRequest(
            file,
            part(variable, "--axes", axes),
            part(incident, "--incident-axes", incidentAxes),
            part(direct, "--direct-axes", directAxes));
    // The HDF5 library logs through SLF4J, which would otherwise complain that it has no logger.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    return ChannelFile.read(request);
  }

  private static ChannelRequest.Part part(
      @Nullable String name, String option, @Nullable String axes) {
    return new ChannelRequest.Part(
        name,
        axes == null ? List.of() : OptionValues.checked(option, () -> ChannelAxis.parse(axes)));
  }

  /** Returns the options that were given, apart from the file. */
  public List<String> given() {
    Map<String, @Nullable String> values = new LinkedHashMap<>();
    values.put("--variable", variable);
    values.put("--axes", axes);
    values.put("--incident", incident);
    values.put("--incident-axes", incidentAxes);
    values.put("--direct", direct);
    values.put("--direct-axes", directAxes);
    return values.entrySet().stream()
        .filter(option -> option.getValue() != null)
        .map(option -> option.getKey() + "=" + option.getValue())
        .toList();
  }
}
