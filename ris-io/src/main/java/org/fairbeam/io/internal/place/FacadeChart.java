package org.fairbeam.io.internal.place;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairbeam.io.internal.page.Chart;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Json;
import org.fairbeam.io.internal.place.SiteSearch.Rated;
import org.fairbeam.io.internal.report.ObstaclePaths;
import org.fairbeam.io.internal.report.Plane;
import org.fairbeam.io.internal.report.Window;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.simulation.internal.site.Site;
import org.fairbeam.simulation.internal.site.Visit;

/** The town from above: its facades coloured by their rating, and where users are in outage. */
final class FacadeChart extends Chart<FacadeChart> {
  private static final int MOST_SITES = 30_000;
  private static final int MOST_VISITS = 6000;
  private static final int MOST_TRANSMITTERS = 32;

  FacadeChart(SiteSearch search, Map<String, Rated> chosen, Criterion shown) {
    super("facades", "Where the surface could hang", "raster.js");
    Plane plane = Plane.level(search.bestFirst.get(0).site().position().z());
    List<double[]> inView = new ArrayList<>();

    List<Visit> visits = search.baseline.values().stream().flatMap(List::stream).toList();
    int count = Math.min(MOST_VISITS, visits.size());
    for (int i = 0; i < count; i++) {
      Visit visit = visits.get((int) ((long) i * visits.size() / count));
      double[] at = plane.project(visit.position());
      inView.add(at);
      add(visit.isOutage() ? "outage" : visit.hidden() ? "hidden" : "clear", at);
    }
    double timeS = search.baseline.firstKey() / 1e9;
    for (Transmitter source :
        search.scenario.transmitters().stream().limit(MOST_TRANSMITTERS).toList()) {
      Track track = source.mobility().track(search.scenario.seed(), source.name());
      double[] at = plane.project(track.position(timeS));
      inView.add(at);
      add("transmitters", Json.object("name", Format.name(source.name()), "at", at));
    }
    chosen.forEach(
        (name, rated) -> {
          double[] at = plane.project(rated.site().position());
          inView.add(at);
          add("chosen", Json.object("name", name, "at", at, "normal", rated.site().normal()));
        });
    Window window = Window.around(inView).framed();

    List<Rated> useful = search.bestFirst.stream().filter(Rated::reachesUsers).toList();
    for (Rated rated : useful.subList(0, Math.min(MOST_SITES, useful.size()))) {
      Site site = rated.site();
      Vector3 half = new Vector3(-site.normal().y(), site.normal().x(), 0).times(site.widthM() / 2);
      double[] value = {Json.round(shown.plotted(rated.rating()), 2)};
      add(
          "sites",
          Doubles.concat(
              plane.project(site.position().minus(half)),
              plane.project(site.position().plus(half)),
              value));
    }
    ObstaclePaths buildings =
        new ObstaclePaths(
            search.scenario.obstacles().stream().filter(o -> o.mobility().isEmpty()),
            plane,
            window);
    set("obstacles", buildings.json());
    set("x", plane.acrossAxis().between(window.left(), window.right()).json());
    set("y", plane.upAxis().between(window.bottom(), window.top()).json());
    set("value", shown.axis().json()).set("lessIsBetter", shown == Criterion.OUTAGE);
    caption(
        "Each stretch of a facade has the colour of its cheap rating, and one without colour reaches"
            + " no user. The dots are users without the surface: red in outage, dark if hidden but"
            + " served, and pale in sight of a transmitter."
            + (useful.size() > MOST_SITES
                ? " The best " + Format.count(MOST_SITES) + " sites are drawn."
                : "")
            + buildings.remark());
  }
}
