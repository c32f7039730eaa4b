import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs the wheel for pip: the Python modules, and beside them a distribution without the manual.
 *
 * <p>{@code java BuildWheel.java CHECKOUT JARS FOLDER} writes it into the folder and prints its
 * name. JARS is the distribution's zip file, or a folder from BuildJars.
 */
final class BuildWheel {
  /** Where fairbeam.py looks for the launcher. */
  private static final String HOME = "fairbeam_home/";

  private static final String METADATA =
      """
      Metadata-Version: 2.1
      Name: fairbeam
      Version: %s
      Summary: %s
      License: Apache-2.0
      Requires-Python: >=3.9
      Requires-External: java (>=17)
      Provides-Extra: gymnasium
      Requires-Dist: gymnasium>=1.0; extra == "gymnasium"
      """;
  private static final String WHEEL =
      """
      Wheel-Version: 1.0
      Generator: BuildWheel.java
      Root-Is-Purelib: true
      Tag: py3-none-any
      """;
  private static final String COMMANDS = "[console_scripts]\nfairbeam = fairbeam:_main\n";

  private final Map<String, byte[]> entries = new TreeMap<>();

  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    Path checkout = Path.of(args[0]);
    Path jars = Path.of(args[1]);
    String pom = Files.readString(checkout.resolve("pom.xml"));
    String version = first("version", pom);
    BuildWheel wheel = new BuildWheel();
    wheel.addSources(checkout);
    if (Files.isDirectory(jars)) {
      wheel.addJars(jars);
    } else {
      try (FileSystem zip = FileSystems.newFileSystem(jars)) {
        wheel.addJars(zip.getPath("fairbeam-" + version, "lib"));
      }
    }

    String pipVersion = version.replace("-SNAPSHOT", ".dev0");
    String info = "fairbeam-" + pipVersion + ".dist-info/";
    wheel.addText(info + "METADATA", METADATA.formatted(pipVersion, first("description", pom)));
    wheel.addText(info + "WHEEL", WHEEL);
    wheel.addText(info + "entry_points.txt", COMMANDS);
    wheel.addRecord(info + "RECORD");
    String name = "fairbeam-" + pipVersion + "-py3-none-any.whl";
    wheel.write(Path.of(args[2], name));
    System.out.println(name);
  }

  private static String first(String element, String pom) throws IOException {
    Matcher text = Pattern.compile("<" + element + ">(.*?)<").matcher(pom);
    if (!text.find()) {
      throw new IOException("pom.xml has no " + element);
    }
    return text.group(1);
  }

  private void addSources(Path checkout) throws IOException {
    for (String module : List.of("fairbeam.py", "fairbeam_gym.py")) {
      entries.put(module, Files.readAllBytes(checkout.resolve("python").resolve(module)));
    }
    for (String file : List.of("fairbeam", "fairbeam.cmd", "config/jvm.options", "LICENSE")) {
      entries.put(HOME + file, Files.readAllBytes(checkout.resolve(file)));
    }
    entries.put(HOME + "licenses/Apache-2.0.txt", entries.get(HOME + "LICENSE"));
    addTree(checkout.resolve("ris-cli/src/dist/licenses"), "licenses/", ".*");
    addTree(checkout.resolve("python"), "", "\\w+_weights\\.py");
    addTree(
        checkout.resolve("sim-examples/scenarios"), "sim-examples/scenarios/", "(?!.*results/).*");
  }

  private void addJars(Path lib) throws IOException {
    // Parts of Colt are under the LGPL, and only SSJ hosts need it.
    addTree(lib, "lib/", "(?!colt-)(desmoj/)?[^/]+\\.jar");
  }

  private void addTree(Path folder, String prefix, String names) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        if (name.matches(names)) {
          entries.put(HOME + prefix + name, Files.readAllBytes(file));
        }
      }
    }
  }

  private void addText(String name, String text) {
    entries.put(name, text.getBytes(UTF_8));
  }

  private void addRecord(String name) throws NoSuchAlgorithmException {
    MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
    Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
    StringBuilder lines = new StringBuilder();
    entries.forEach(
        (file, bytes) ->
            lines.append(
                "\"%s\",sha256=%s,%s\n"
                    .formatted(file, base64.encodeToString(sha256.digest(bytes)), bytes.length)));
    addText(name, lines + name + ",,\n");
  }

  private void write(Path wheel) throws IOException {
    Path partial = Path.of(wheel + ".partial");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(partial))) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        // The same sources give the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    Files.move(partial, wheel, REPLACE_EXISTING);
  }
}
