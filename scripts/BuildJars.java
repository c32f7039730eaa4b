import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Builds a source checkout for the launchers, fairbeam and fairbeam.cmd.
 *
 * <p>{@code java BuildJars.java CHECKOUT [ris-desmoj] [ris-spark]} prints the name of the folder in
 * target/launcher that holds the jars of the present sources, after building them if need be. The
 * folder is laid out as a distribution's lib.
 */
final class BuildJars {
  /** Apart from what {@code mvn verify} builds. */
  private static final String FOLDER = "target/launcher";

  private static final int BUILDS_KEPT = 3;

  private final Path home;

  /** All in pom.xml but the checks and examples, and of the optional ones those asked for. */
  private final List<String> modules = new ArrayList<>();

  private BuildJars(Path home, List<String> extras) throws IOException {
    this.home = home;
    Pattern.compile("<module>(?!config|src-test|sim-examples|ris-desmoj|ris-spark)(.*)</module>")
        .matcher(Files.readString(home.resolve("pom.xml")))
        .results()
        .forEach(match -> modules.add(match.group(1)));
    modules.addAll(extras);
  }

  public static void main(String[] args) throws InterruptedException {
    try {
      Path home = Path.of(args[0]).toRealPath();
      System.out.println(new BuildJars(home, List.of(args).subList(1, args.length)).current());
    } catch (IOException e) {
      say("cannot build in " + args[0] + ": " + e.getMessage());
      System.exit(1);
    }
  }

  private Path current() throws IOException, InterruptedException {
    Path builds = home.resolve(FOLDER);
    Path lib = builds.resolve("build-" + fingerprint(modules));
    if (!Files.isDirectory(lib)) {
      try (FileChannel lock = openLock(builds)) {
        if (lock.tryLock() == null) {
          say("waiting for the build that another process is running");
          lock.lock();
        }
        if (!Files.isDirectory(lib)) {
          cleanChangedModules();
          runMaven();
          collect(builds.resolve("new"));
          dropOld(builds);
          Files.move(builds.resolve("new"), lib);
        }
      }
    }
    return lib.getFileName();
  }

  /** The system frees the lock on this file when its holder ends, however that happens. */
  private static FileChannel openLock(Path builds) throws IOException {
    try {
      return FileChannel.open(Files.createDirectories(builds).resolve("build.lock"), CREATE, WRITE);
    } catch (IOException e) {
      throw new IOException(
          "cannot write to " + builds + "; copy the checkout somewhere writable", e);
    }
  }

  /**
   * Returns a checksum of what these modules are built from. The script fairbeam asks again only
   * when a file that it watches has changed, so it must watch all of these.
   */
  private String fingerprint(List<String> some) throws IOException {
    List<String> sources = new ArrayList<>(List.of("pom.xml", "sim-examples/scenarios/paper"));
    sources.add("python/fairbeam.py");
    some.forEach(module -> sources.addAll(List.of(module + "/pom.xml", module + "/src/main")));
    CRC32 sum = new CRC32();
    for (String source : sources) {
      for (Path file : tree(home.resolve(source))) {
        if (Files.isRegularFile(file)) {
          sum.update(home.relativize(file).toString().getBytes());
          sum.update(Files.readAllBytes(file));
        }
      }
    }
    return Long.toHexString(sum.getValue());
  }

  /** Maven would keep what it made of a file that has since been deleted. */
  private void cleanChangedModules() throws IOException {
    for (String module : modules) {
      Path mark = output(module).resolve(fingerprint(List.of(module)));
      if (!Files.exists(mark)) {
        delete(output(module));
        Files.createDirectories(output(module));
        Files.createFile(mark);
      }
    }
  }

  private void runMaven() throws IOException, InterruptedException {
    say("building with Maven; the first time, that includes downloads");
    ProcessBuilder builder =
        new ProcessBuilder(
            File.separatorChar == '\\' ? "mvn.cmd" : "mvn",
            "--batch-mode",
            "--quiet",
            "-Dquick",
            "-Dmaven.test.skip=true",
            "-Dbuild.folder=" + FOLDER,
            "-Dstyle.color=never",
            "--projects",
            String.join(",", modules),
            "package",
            "dependency:build-classpath",
            "-DincludeScope=runtime",
            "-Dmdep.outputFile=" + FOLDER + "/classpath");
    // JAVA_TOOL_OPTIONS may hold a small heap that is meant for the run.
    String options = "-Xmx1g -XX:TieredStopAtLevel=1 -Djansi.noreset=true";
    builder.environment().merge("MAVEN_OPTS", options, (theirs, ours) -> ours + " " + theirs);
    Process maven;
    try {
      maven = builder.directory(home.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException("found no mvn; install Maven 3.6.3 or newer", e);
    }
    maven.getOutputStream().close();
    maven.getInputStream().transferTo(System.err);
    if (maven.waitFor() != 0) {
      throw new IOException("Maven failed, and its messages are above");
    }
  }

  /** Copies the jars, so that no later build disturbs a run. */
  private void collect(Path lib) throws IOException {
    delete(lib);
    for (String module : modules) {
      Path folder =
          Files.createDirectories(module.equals("ris-desmoj") ? lib.resolve("desmoj") : lib);
      try (var jars = Files.newDirectoryStream(output(module), module + "-*.jar")) {
        for (Path jar : jars) {
          Files.copy(jar, folder.resolve(jar.getFileName()));
        }
      }
    }
    for (Path jar : listed(output("ris-cli").resolve("classpath"))) {
      Path copy = lib.resolve(jar.getFileName());
      if (!Files.exists(copy)) {
        Files.copy(jar, copy);
      }
    }
    if (modules.contains("ris-spark")) {
      collectSpark(lib.resolve("spark"));
    }
  }

  /** Lays out the Spark that Maven fetched as a Spark home, from which executors can start too. */
  private void collectSpark(Path sparkHome) throws IOException {
    Path jars = Files.createDirectories(sparkHome.resolve("jars"));
    for (Path jar : listed(output("ris-spark").resolve("spark-classpath"))) {
      Path copy = jars.resolve(jar.getFileName());
      try {
        Files.createLink(copy, jar);
      } catch (IOException | UnsupportedOperationException noHardLinks) {
        Files.copy(jar, copy, REPLACE_EXISTING);
      }
    }
  }

  private Path output(String module) {
    return home.resolve(module).resolve(FOLDER);
  }

  private static List<Path> listed(Path classPathFile) throws IOException {
    return Stream.of(Files.readString(classPathFile).strip().split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  /** A run that is still going may be using one of the latest builds. */
  private static void dropOld(Path builds) throws IOException {
    File[] old = builds.toFile().listFiles((folder, name) -> name.startsWith("build-"));
    for (File build :
        Stream.of(old)
            .sorted(Comparator.comparing(File::lastModified).reversed())
            .skip(BUILDS_KEPT)
            .toList()) {
      delete(build.toPath());
    }
  }

  /** Deletes what it can: Windows keeps a file that a program has open. */
  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      tree(folder).forEach(path -> path.toFile().delete());
    }
  }

  /** Returns all below a path, with each folder after its contents. */
  private static List<Path> tree(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private static void say(String message) {
    System.err.println("fairbeam: " + message);
  }
}
