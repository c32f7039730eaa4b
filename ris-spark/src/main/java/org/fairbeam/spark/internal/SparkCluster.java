package org.fairbeam.spark.internal;

import com.google.common.base.Throwables;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.cluster.Cluster;
import org.fairbeam.io.sweep.Runner;
import org.fairbeam.spark.SparkRunner;

/** Starts a Spark application for one sweep. Any {@code spark.*} property overrides a default. */
public final class SparkCluster implements Cluster {
  private static final Pattern DIRECT =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d*)(\\s*,\\s*\\d+)?])?"
              + "|local-cluster\\[\\s*[1-9]\\d*\\s*,\\s*[1-9]\\d*\\s*,\\s*\\d+\\s*]"
              + "|spark://[^,/]+:\\d+(,[^,/]+:\\d+)*");
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+");
  private static final String LOG_SETTINGS = "log4j2.configurationFile";

  @Override
  public Runner runner(String master) {
    boolean submitted = System.getProperty("spark.submit.deployMode") != null;
    if (!submitted && !DIRECT.matcher(master).matches()) {
      throw new InputException(
          "--spark: cannot use the master '%s'; give local[N] or spark://HOST:PORT, and use"
                  .formatted(master)
              + " spark-submit for YARN and Kubernetes");
    }
    if (!submitted && System.getProperty(LOG_SETTINGS) == null) {
      System.setProperty(LOG_SETTINGS, "classpath:org/fairbeam/spark/internal/log4j2.properties");
    }
    return (jobs, finished) -> {
      try (JavaSparkContext context = start(settings(master, submitted))) {
        try {
          SparkRunner.on(context).run(jobs, finished);
        } catch (IllegalStateException e) {
          if (context.sc().isStopped()) {
            throw new IOException("Spark has stopped; is a master running at " + master + "?", e);
          }
          throw e;
        }
      }
    };
  }

  private static SparkConf settings(String master, boolean submitted) {
    SparkConf conf = new SparkConf().setMaster(master).setIfMissing("spark.app.name", "fairbeam");
    boolean inProcess = master.equals("local") || master.startsWith("local[");
    // Spark has older releases of some of Fairbeam's libraries. An executor inside the driver gets
    // the driver's objects, however, and so must share its classes.
    conf.setIfMissing("spark.executor.userClassPathFirst", String.valueOf(!inProcess));
    if (!submitted) {
      conf.setIfMissing("spark.ui.enabled", "false");
    }
    if (ON_THIS_MACHINE.matcher(master).matches()) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
      conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    if (!submitted && !inProcess) {
      String given = conf.get("spark.jars", "");
      conf.set("spark.jars", String.join(",", ownJars()) + (given.isEmpty() ? "" : "," + given));
    }
    return conf;
  }

  /** Returns the jars in the folder of this one, where the launcher keeps Fairbeam's. */
  private static String[] ownJars() {
    Path own =
        Path.of(
            URI.create(
                SparkCluster.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    File[] jars =
        own.resolveSibling("").toFile().listFiles((folder, name) -> name.endsWith(".jar"));
    return Arrays.stream(jars == null ? new File[0] : jars)
        .map(jar -> jar.toURI().toString().replace(",", "%2C"))
        .sorted()
        .toArray(String[]::new);
  }

  private static JavaSparkContext start(SparkConf conf) throws IOException {
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions undeclared.
      throw new IOException(
          "cannot start Spark on " + conf.get("spark.master") + ": " + cause(e), e);
    }
  }

  static String cause(Exception failure) {
    String root = String.valueOf(Throwables.getRootCause(failure).getMessage());
    // The Hadoop client of older Sparks needs the security manager, which Java 23 turned off.
    return root.contains("getSubject is")
        ? "this Spark is too old for Java %s; set JAVA_HOME to JDK 17 or 21, or SPARK_HOME to Spark 4.3 or newer"
            .formatted(Runtime.version().feature())
        : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
