package org.fairbeam.simulation.internal.world;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.AccessScheme;
import org.fairbeam.scenario.internal.MemoryEstimate;

/** The nodes and surfaces of a run. Asking changes no result. */
public final class World {
  public final Scenario scenario;
  public final AccessScheme access;
  public final long startNs;

  /** Far beyond any run if the scenario has no duration. */
  public final long endNs;

  public final Environment environment;
  public final Coverage coverage;
  public final Changes changes;
  public final CacheBudget cache;

  /** The enabled ones, in the scenario's order. */
  public final ImmutableList<SurfaceNode> surfaces;

  /** Those with an enabled surface; there may be none. */
  public final ImmutableList<Aperture> apertures;

  private final Map<String, SurfaceNode> surfacesByName = new HashMap<>();
  private final Map<String, Aperture> aperturesBySurface = new HashMap<>();
  private final Map<String, UserNode> users = new LinkedHashMap<>();
  private final Map<String, TransmitterNode> transmitters = new LinkedHashMap<>();
  final Presence<UserNode> presence = new Presence<>(node -> node.track, UserNode::forget);
  final Presence<TransmitterNode> sending =
      new Presence<>(node -> node.track, node -> node.alone.forget());
  private final ActiveCells activeCells;
  private boolean isBuilt;
  private boolean hasNamedCells;
  private boolean hasHostTracks;

  /** Builds the world, unless it cannot fit in the heap. */
  public World(Scenario scenario, long startNs, MemoryEstimate memory) {
    memory.check();

    this.scenario = scenario;
    access = AccessScheme.of(scenario.access());
    this.startNs = startNs;
    endNs = scenario.duration().map(d -> startNs + d.toNanos()).orElse(Long.MAX_VALUE / 2);
    environment = new Environment(scenario);
    cache = new CacheBudget(memory, scenario.surfaces().size(), environment.scatters());
    apertures = buildApertures();
    surfaces =
        apertures.stream()
            .flatMap(aperture -> aperture.surfaces.stream())
            .sorted(Comparator.comparingInt(SurfaceNode::index))
            .collect(toImmutableList());
    activeCells = new ActiveCells(scenario);
    coverage = new Coverage(this);
    changes = new Changes(this);
    scenario.transmitters().forEach(transmitter -> add(transmitter, startNs));
    scenario.users().forEach(user -> add(user, startNs));
    isBuilt = true;
    transmitters.values().forEach(this::findTarget);
    users.values().forEach(this::findTarget);
  }

  private ImmutableList<Aperture> buildApertures() {
    List<Surface> all = scenario.surfaces();
    List<Aperture> working = new ArrayList<>();
    for (Surface leader : all) {
      if (leader.control().leader().isPresent()) {
        continue;
      }
      List<Surface> set = new ArrayList<>(List.of(leader));
      all.stream()
          .filter(other -> !other.equals(leader) && scenario.leaderOf(other).equals(leader))
          .forEach(set::add);
      List<SurfaceNode> enabled = new ArrayList<>();
      int offset = 0;
      for (Surface surface : set) {
        SurfaceNode node = new SurfaceNode(surface, all.indexOf(surface), offset);
        surfacesByName.put(node.name(), node);
        if (surface.isEnabled()) {
          enabled.add(node);
          offset += node.elements();
        }
      }
      Aperture aperture =
          enabled.isEmpty()
              ? new Aperture(-1, leader, List.of(surface(leader.name())))
              : new Aperture(working.size(), leader, List.copyOf(enabled));
      set.forEach(surface -> aperturesBySurface.put(surface.name(), aperture));
      if (!enabled.isEmpty()) {
        working.add(aperture);
      }
    }
    return ImmutableList.copyOf(working);
  }

  /** Returns the aperture of a surface's controller, even if that has nothing enabled. */
  public Aperture aperture(String surface) {
    Aperture aperture = aperturesBySurface.get(surface);
    checkArgument(aperture != null, "there is no surface '%s'", surface);
    return aperture;
  }

  /** Returns any surface, enabled or not. */
  public SurfaceNode surface(String name) {
    SurfaceNode surface = surfacesByName.get(name);
    checkArgument(surface != null, "there is no surface '%s'", name);
    return surface;
  }

  /**
   * Returns the controls that set the pace and the precoders' objective: those at work, or without
   * any that of the first surface, so that a baseline keeps both.
   */
  public List<Control> controls() {
    return apertures.isEmpty()
        ? List.of(aperture(scenario.surfaces().get(0).name()).control)
        : apertures.stream().map(aperture -> aperture.control).toList();
  }

  /** Returns where a surface is. */
  public Panel panel(SurfaceNode surface, long timeNs) {
    return environment.geometry(Times.seconds(timeNs)).panel(surface.index());
  }

  /** Returns all users, absent ones included, in the order that they were added. */
  public Map<String, UserNode> users() {
    return Collections.unmodifiableMap(users);
  }

  public Map<String, TransmitterNode> transmitters() {
    return Collections.unmodifiableMap(transmitters);
  }

  public UserNode user(String name) {
    return named("user", name, users);
  }

  public TransmitterNode transmitter(String name) {
    return named("transmitter", name, transmitters);
  }

  private static <N> N named(String kind, String name, Map<String, N> nodes) {
    N node = nodes.get(name);
    if (node == null) {
      throw new IllegalArgumentException(
          "there is no %s '%s'; the %s known begin with %s"
              .formatted(kind, name, nodes.size(), nodes.keySet().stream().limit(10).toList()));
    }
    return node;
  }

  public void add(User user, long nowNs) {
    UserNode node = new UserNode(user, scenario, nowNs, cache);
    user.antenna().ifPresent(antenna -> mount(node, antenna));
    users.put(node.name, node);
    move(node, node.track);
  }

  public void add(Transmitter transmitter, long nowNs) {
    TransmitterNode node = new TransmitterNode(transmitter, scenario);
    transmitter.antenna().ifPresent(antenna -> mount(node, antenna));
    // The scenario's own transmitters have passed this check.
    if (isBuilt && access.schedulesUsers()) {
      for (TransmitterNode other : transmitters.values()) {
        checkArgument(
            !other.cell.equals(node.cell)
                || !(access.steers(node.antennas()) || access.steers(other.antennas())),
            "transmitter '%s' is in the cell of '%s', but an array, or any transmitter under sdma, must be alone in its cell; give it a cell of its own",
            node.name,
            other.name);
      }
    }
    if (environment.isRandom()) {
      node.joinMast(transmitters.values(), Times.seconds(nowNs));
    }
    transmitters.put(node.name, node);
    move(node, node.track);
    hasNamedCells |= !node.cell.isEmpty();
  }

  /** Returns whether any transmitter has had a cell, so that users may have a choice. */
  public boolean hasNamedCells() {
    return hasNamedCells;
  }

  private void mount(Node node, Antenna antenna) {
    node.mount = new Mount(this, node, antenna);
    if (isBuilt) {
      findTarget(node);
    }
  }

  private void findTarget(Node node) {
    checkArgument(
        node.mount == null || node.mount.findTarget(),
        "the antenna of '%s' points towards a name that no other surface or node has; add its target first",
        node.name);
  }

  public void remove(UserNode user) {
    users.remove(user.name);
    presence.remove(user);
  }

  public void remove(TransmitterNode transmitter) {
    transmitters.remove(transmitter.name);
    sending.remove(transmitter);
  }

  public void move(UserNode user, Track track) {
    user.track = track;
    note(track);
    presence.wake(user);
  }

  public void move(TransmitterNode transmitter, Track track) {
    transmitter.track = track;
    note(track);
    sending.wake(transmitter);
  }

  private void note(Track track) {
    hasHostTracks |= !track.getClass().getName().startsWith(Track.class.getPackageName());
  }

  /** Returns whether a node has had a host's own track, which may know only the present. */
  public boolean hasHostTracks() {
    return hasHostTracks;
  }

  /** Returns a 0 dBi user that is not part of the run, for asking about any point. */
  public UserNode probe() {
    return new UserNode(User.at("probe", Vector3.ZERO), scenario, startNs, cache);
  }

  /** Returns the users that are there now, in the order that they were added. */
  public List<UserNode> present(long nowNs) {
    return presence.at(Times.seconds(nowNs));
  }

  /** Returns the transmitters that are there now, in the order that they were added. */
  public List<TransmitterNode> sending(long nowNs) {
    return sending.at(Times.seconds(nowNs));
  }

  /** Returns the cells of all transmitters present. */
  public ActiveCells cellsAt(long timeNs) {
    return placed(activeCells, sending(timeNs), timeNs);
  }

  /** Returns the cell of one transmitter, as if it were alone. */
  public ActiveCells cellsAt(long timeNs, TransmitterNode transmitter) {
    return placed(transmitter.alone, List.of(transmitter), timeNs);
  }

  private static ActiveCells placed(
      ActiveCells cells, Collection<TransmitterNode> all, long timeNs) {
    double timeS = Times.seconds(timeNs);
    List<TransmitterNode> nodes = new ArrayList<>();
    List<Vector3> positions = new ArrayList<>();
    for (TransmitterNode node : all) {
      if (node.track.isPresent(timeS)) {
        nodes.add(node);
        positions.add(node.position(timeS));
      }
    }
    return cells.set(nodes, positions, timeS);
  }
}
