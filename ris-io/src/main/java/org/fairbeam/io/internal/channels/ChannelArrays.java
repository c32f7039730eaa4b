package org.fairbeam.io.internal.channels;

import static com.google.common.base.Preconditions.checkArgument;
import static org.fairbeam.io.internal.channels.ChannelAxis.ANTENNAS;
import static org.fairbeam.io.internal.channels.ChannelAxis.ELEMENTS;
import static org.fairbeam.io.internal.channels.ChannelAxis.TRIALS;
import static org.fairbeam.io.internal.channels.ChannelAxis.USERS;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairbeam.io.internal.yaml.Spelling;
import org.jspecify.annotations.Nullable;

/** Picks the arrays of a request and names their axes, from names and shapes alone. */
final class ChannelArrays {
  /** An array, and the file that it is in. */
  record Found(ArrayFile file, Layout layout) {}

  final Found cascade;
  final @Nullable Found incident;
  final @Nullable Found direct;

  /** The files, each opened once. */
  final Map<Path, ArrayFile> files = new LinkedHashMap<>();

  private final ChannelRequest request;
  private final ArrayFile main;
  private final Map<ChannelAxis, Long> lengths = new EnumMap<>(ChannelAxis.class);

  ChannelArrays(ChannelRequest request) {
    this.request = request;
    main = new ArrayFile(request.file());
    files.put(request.file(), main);
    cascade = new Found(main, cascade());
    for (ChannelAxis axis : ChannelAxis.values()) {
      lengths.put(axis, cascade.layout().length(axis));
    }
    incident = further("--incident", request.incident(), ELEMENTS);
    checkHopsHaveNoTrials();
    direct = further("--direct", request.direct(), USERS);
    ChannelLimits.checkChannels(length(USERS), length(ELEMENTS), length(ANTENNAS), length(TRIALS));
    warnOfShape();
  }

  long length(ChannelAxis axis) {
    return lengths.getOrDefault(axis, 1L);
  }

  private Layout cascade() {
    String name = request.cascade().name();
    List<String> taken =
        Stream.of(request.incident().name(), request.direct().name())
            .filter(Objects::nonNull)
            .toList();
    StoredArray array =
        name == null ? main.only(taken, this::howToPick) : main.named("--variable", name);
    ChannelLimits.checkArray(array.shape);
    List<ChannelAxis> axes = new ArrayList<>(request.cascade().axes());
    if (axes.isEmpty()) {
      return Layout.usual(array);
    }
    checkArgument(
        axes.contains(ELEMENTS), "--axes: one axis must be elements, as in users,elements");
    if (request.incident().name() != null
        && axes.remove(ANTENNAS)
        && array.shape.length == axes.size() + 1
        && array.shape[request.cascade().axes().indexOf(ANTENNAS)] > 1) {
      throw new IllegalArgumentException(
          "--incident: %s has antennas, so it holds both hops already; drop --incident, or name the second hop with --variable"
              .formatted(array));
    }
    return Layout.named(array, "--axes", axes);
  }

  /** Only two matrices that chain in one way are named; among more, shapes prove nothing. */
  private String howToPick(List<StoredArray> candidates) {
    if (request.incident().name() != null) {
      return "pick one with --variable";
    }
    for (int i = 0; i < 2 && candidates.size() == 2; i++) {
      StoredArray second = candidates.get(i);
      StoredArray first = candidates.get(1 - i);
      if (second.shape.length == 2
          && isFirstHop(first, second, second.shape[1])
          && second.shape[0] <= second.shape[1]) {
        return "pick the whole channel with --variable, or give the two hops, as in --variable %s --incident %s"
            .formatted(second.name, first.name);
      }
    }
    return "pick one with --variable; if it is the hop from the elements, name the hop to them with --incident, and a direct path with --direct";
  }

  /**
   * Returns whether an array is shaped like the channel to the elements that another leaves from.
   */
  private static boolean isFirstHop(StoredArray array, StoredArray second, long elements) {
    return array.complex
        && second.complex
        && elements > 1
        && array.entries() > 0
        && !array.name.equals(second.name)
        && array.shape.length > 0
        && array.shape.length <= 2
        && (array.shape[0] == elements || array.entries() == elements)
        && !Arrays.equals(array.shape, second.shape);
  }

  /**
   * Finds the first hop, whose own axis is the elements, or the direct path, whose is the users.
   */
  private @Nullable Found further(String option, ChannelRequest.Part part, ChannelAxis own) {
    String name = part.name();
    if (name == null) {
      checkArgument(
          part.axes().isEmpty(), "%s-axes needs %s; give it, or drop the axes", option, option);
      return null;
    }
    Map.Entry<ArrayFile, StoredArray> located = locate(option, name);
    StoredArray array = located.getValue();
    checkArgument(
        !(located.getKey().equals(main) && array.name.equals(cascade.layout().array().name)),
        "%s: %s is the array that is solved; name another",
        option,
        array);
    Map<ChannelAxis, Long> known = new EnumMap<>(Map.of(own, length(own)));
    if (own == USERS) {
      known.put(ANTENNAS, length(ANTENNAS));
    }
    if (length(TRIALS) > 1) {
      known.put(TRIALS, length(TRIALS));
    }
    Layout layout =
        part.axes().isEmpty()
            ? Layout.matching(array, option, order(own), request.cascade().axes(), known)
            : Layout.named(array, option + "-axes", part.axes());
    ChannelAxis foreign = own == USERS ? ELEMENTS : USERS;
    checkArgument(
        !part.axes().contains(foreign),
        "%s-axes: this path has no %s; use %s, antennas, trials and paths",
        option,
        foreign,
        own);
    checkArgument(
        layout.has(known),
        "%s-axes: %s does not fit the channels, which have %s; check the order",
        option,
        layout,
        Layout.lengths(known));
    layout.axes().forEach(axis -> lengths.put(axis, layout.length(axis)));
    return new Found(located.getKey(), layout);
  }

  /** Returns the axes that a further array may have, in the order of {@code --axes}. */
  private List<ChannelAxis> order(ChannelAxis own) {
    List<ChannelAxis> order = new ArrayList<>(request.cascade().axes());
    order.remove(own == USERS ? ELEMENTS : USERS);
    if (!order.contains(own)) {
      order.add(0, own);
    }
    if (!order.contains(ANTENNAS)) {
      order.add(order.indexOf(own) + 1, ANTENNAS);
    }
    if (!order.contains(TRIALS) && length(TRIALS) > 1) {
      order.add(TRIALS);
    }
    return order;
  }

  /** Finds an array in the main file, or else in the file that the name is or starts with. */
  private Map.Entry<ArrayFile, StoredArray> locate(String option, String name) {
    Optional<StoredArray> here = name.isEmpty() ? Optional.empty() : main.find(name);
    if (here.isPresent()) {
      return Map.entry(main, here.get());
    }
    for (int end = name.length(); end > 0; end = name.lastIndexOf(':', end - 1)) {
      String path = name.substring(0, end);
      if (new File(path).isFile()) {
        ArrayFile file = files.computeIfAbsent(Path.of(path), ArrayFile::new);
        String rest = name.substring(Math.min(end + 1, name.length()));
        return Map.entry(
            file,
            ArrayFile.blame(
                file.path,
                () ->
                    rest.isEmpty()
                        ? file.only(
                            List.of(), all -> "pick one with %s %s:NAME".formatted(option, path))
                        : file.named(option, rest)));
      }
    }
    throw new IllegalArgumentException(
        "%s: %s is neither an array here nor a file; %s"
            .formatted(option, Spelling.quote(name), main.advice(name)));
  }

  /** Returns whether two axes were taken for users and elements only because all others are 1. */
  private boolean isSqueezed() {
    return request.cascade().axes().isEmpty()
        && cascade.layout().array().shape.length > 2
        && cascade.layout().axes().size() == 2;
  }

  /** One user's elements x trials, in both hops, look like as many users as antennas. */
  private void checkHopsHaveNoTrials() {
    checkArgument(
        !(isSqueezed()
            && incident != null
            && request.incident().axes().isEmpty()
            && length(ANTENNAS) == length(USERS)),
        "%s and the first hop have axes of the same two lengths, which may be users and elements, or elements and trials; name those of %s in order with --axes",
        cascade.layout().array(),
        cascade.layout().array().name);
  }

  private void warnOfShape() {
    StoredArray array = cascade.layout().array();
    if (isSqueezed()) {
      main.warnings.add(
          "the two long axes of %s are taken for users and elements; if one counts trials, antennas or paths, name them with --axes"
              .formatted(array));
    } else if (length(USERS) > length(ELEMENTS) && request.cascade().axes().isEmpty()) {
      main.warnings.add(
          "read as %s users (rows) and %s elements (columns); if it is the other way, transpose it or give --axes elements,users"
              .formatted(length(USERS), length(ELEMENTS)));
    }
    if (incident == null && length(ANTENNAS) == 1) {
      main.candidates().stream()
          .filter(other -> isFirstHop(other, array, length(ELEMENTS)))
          .findFirst()
          .ifPresent(
              other ->
                  main.warnings.add(
                      "%s is solved as the whole channel; if it is only the second hop and %s the first, add --incident %s"
                          .formatted(array.name, other, other.name)));
    }
  }
}
