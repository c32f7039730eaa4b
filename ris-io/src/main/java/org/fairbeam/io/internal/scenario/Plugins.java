package org.fairbeam.io.internal.scenario;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.serve.PythonPlugins;
import org.fairbeam.policy.Policy;
import org.fairbeam.policy.PolicyProvider;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.SolverProvider;
import org.fairbeam.solver.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * The policies and solvers registered on the class path, and in the jars and Python files that a
 * user named.
 */
public record Plugins(
    List<Path> files, Map<String, PolicyProvider> policies, Map<String, SolverProvider> solvers) {
  private static final String POLICIES = service(PolicyProvider.class);
  private static final String SOLVERS = service(SolverProvider.class);

  public static Plugins load(List<Path> files) {
    files.forEach(InputFiles::check);
    List<Path> jars = files.stream().filter(file -> !isPython(file)).toList();
    // All jars are looked at, so that a broken one is named.
    boolean jarRegisters = jars.stream().map(Plugins::registers).reduce(false, Boolean::logicalOr);
    PythonPlugins python = new PythonPlugins(files.stream().filter(Plugins::isPython).toList());
    // The other files may be libraries that a plugin needs.
    if (!files.isEmpty() && !jarRegisters && python.providers().isEmpty()) {
      throw new InputException(
          isPython(files.get(0))
              ? files.get(0) + ": registers no policy; mark one with @fairbeam.weights"
              : "%s: registers no policy or solver; list its provider classes in %s or %s"
                  .formatted(files.get(0), POLICIES, SOLVERS));
    }
    ClassLoader loader = PolicyProvider.class.getClassLoader();
    if (!jars.isEmpty()) {
      // Stays open: a plugin may load more of its classes at any time in a run.
      loader = new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), loader);
    }
    return new Plugins(
        Stream.concat(jars.stream().map(Path::toAbsolutePath), python.files().stream()).toList(),
        new Extension<>(
                "policy", PolicyProvider.class, PolicyProvider::name, PolicyBinding::isBuiltIn)
            .find(loader, python.providers(), files),
        new Extension<>(
                "solver", SolverProvider.class, SolverProvider::name, Solvers.names()::contains)
            .find(loader, List.of(), files));
  }

  private static boolean isPython(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".py");
  }

  /** Returns the built-in names, the default first, and then the registered ones. */
  public List<String> solverNames() {
    return Stream.concat(Solvers.names().stream(), solvers.keySet().stream()).toList();
  }

  /**
   * Returns the solver that is registered under a name.
   *
   * @throws IllegalArgumentException if its provider refuses the options, or fails
   */
  public Solver solver(String name, Map<String, String> options) {
    SolverProvider provider = requireNonNull(solvers.get(name));
    return made("solver", name, provider, () -> provider.create(options));
  }

  /** As {@link #solver}, for a policy. */
  Policy policy(String name, Map<String, String> options) {
    PolicyProvider provider = requireNonNull(policies.get(name));
    return made("policy", name, provider, () -> provider.create(options));
  }

  private static <T> T made(String noun, String name, Object provider, Supplier<T> create) {
    try {
      return requireNonNull(create.get(), "create returned null");
    } catch (IllegalArgumentException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalArgumentException(
          "the %s '%s' cannot be made (%s); check %s, and name each jar that it needs with --plugin"
              .formatted(noun, name, e, provider.getClass().getName()),
          e);
    }
  }

  /** One kind of thing that a jar can register. */
  private record Extension<P>(
      String noun, Class<P> type, Function<P, @Nullable String> nameOf, Predicate<String> builtIn) {
    Map<String, P> find(ClassLoader loader, List<P> inPython, List<Path> files) {
      Map<String, P> providers = new TreeMap<>();
      try {
        for (P provider : Iterables.concat(ServiceLoader.load(type, loader), inPython)) {
          String name = nameOf.apply(provider);
          String origin =
              inPython.contains(provider) ? "a Python policy" : provider.getClass().getName();
          if (name == null || name.isBlank()) {
            throw new InputException(
                "%s: the %s of %s has no name; give it one".formatted(files, noun, origin));
          }
          if (builtIn.test(name) || providers.put(name, provider) != null) {
            throw new InputException(
                "%s: the %s name '%s' of %s is taken; give it another"
                    .formatted(files, noun, name, origin));
          }
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        throw new InputException(
            "%s: a %s cannot be loaded (%s); check %s, and build the jar for this Java version"
                .formatted(files, noun, e.getMessage(), service(type)));
      }
      return providers;
    }
  }

  private static String service(Class<?> type) {
    return "META-INF/services/" + type.getName();
  }

  private static boolean registers(Path jar) {
    try (JarFile contents = new JarFile(jar.toFile())) {
      return contents.getEntry(POLICIES) != null || contents.getEntry(SOLVERS) != null;
    } catch (IOException e) {
      throw new InputException(
          "%s: not a jar (%s); build it again, or end a Python file's name in .py"
              .formatted(jar, e.getMessage()));
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new InputException(jar + ": no class can be loaded from there");
    }
  }
}
