package org.fairbeam.io.internal.serve;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.policy.Policy;
import org.fairbeam.policy.PolicyProvider;
import org.jspecify.annotations.Nullable;

/**
 * The weight policies in some Python files, and the interpreters that run them with {@code
 * host.py}.
 *
 * <p>Each thread has an interpreter, so runs neither wait for each other nor interleave their draws
 * from Python's global random numbers. The files are read once and sent to every interpreter, so an
 * edit during a sweep cannot reach only some of its runs.
 */
public final class PythonPlugins {
  /** What {@code host.py} tells of a policy's parameters. */
  private record Signature(
      String name, List<String> options, List<String> required, boolean takesAny) {}

  private record Greeting(List<Signature> policies, List<String> imports) {}

  /** The files' bytes in Base64, since Python knows best how they are encoded. */
  private final Map<Path, String> sources = new LinkedHashMap<>();

  private final List<Worker> workers = new ArrayList<>();
  private final List<PolicyProvider> providers = new ArrayList<>();

  /** Loads the files, or throws an {@link InputException}. Without any, no interpreter starts. */
  public PythonPlugins(List<Path> files) {
    if (!files.isEmpty()) {
      files.forEach(this::read);
      Worker first = new Worker();
      workers.add(first);
      first.greeting.imports().forEach(file -> read(Path.of(file)));
      first.greeting.policies().forEach(policy -> providers.add(new Provider(policy)));
    }
  }

  /** Returns the files named, and the modules beside them that they import when they load. */
  public List<Path> files() {
    return List.copyOf(sources.keySet());
  }

  public List<PolicyProvider> providers() {
    return List.copyOf(providers);
  }

  private void read(Path file) {
    try {
      sources.put(
          file.toAbsolutePath(), Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read (" + e.getMessage() + ")");
    }
  }

  /** Returns this thread's worker, which may be one that an ended thread has left. */
  Worker worker() {
    Thread current = Thread.currentThread();
    synchronized (workers) {
      workers.removeIf(worker -> !worker.interpreter.isAlive());
      Worker own = null;
      for (Worker worker : workers) {
        Thread owner = worker.owner;
        if (current.equals(owner) || (own == null && (owner == null || !owner.isAlive()))) {
          own = worker;
        }
      }
      if (own != null) {
        own.owner = current;
        return own;
      }
    }
    // Imports can take seconds, in which the other threads go on.
    Worker fresh = new Worker();
    synchronized (workers) {
      fresh.owner = current;
      workers.add(fresh);
    }
    return fresh;
  }

  /** An interpreter that has loaded the files, with the policies' instances that live in it. */
  final class Worker {
    final Interpreter interpreter = new Interpreter();
    private final Greeting greeting;
    private final Map<Long, WeakReference<PythonWeights>> instances = new HashMap<>();
    private long instancesMade;
    private @Nullable Thread owner;

    Worker() {
      Map<String, Object> setup =
          Map.of("host", script("host.py"), "client", script("fairbeam.py"), "files", sources);
      JsonObject answer =
          JsonParser.parseString(interpreter.greet(new Gson().toJson(setup))).getAsJsonObject();
      if (answer.has("error")) {
        interpreter.close();
        throw new InputException(answer.get("error").getAsString());
      }
      greeting = new Gson().fromJson(answer, Greeting.class);
    }

    /** Returns the number by which Python will know a new instance. */
    synchronized long add(PythonWeights policy) {
      instances.put(++instancesMade, new WeakReference<>(policy));
      return instancesMade;
    }

    /** Returns the instances that are still in use. Python frees the others. */
    synchronized List<Long> living() {
      instances.values().removeIf(reference -> isOver(reference.get()));
      return List.copyOf(instances.keySet());
    }
  }

  private static boolean isOver(@Nullable PythonWeights policy) {
    return policy == null || policy.isFinished();
  }

  private static String script(String name) {
    try {
      return Resources.toString(Resources.getResource(PythonPlugins.class, name), UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException("this build lacks " + name, e);
    }
  }

  private final class Provider implements PolicyProvider {
    private final Signature signature;

    Provider(Signature signature) {
      this.signature = signature;
    }

    @Override
    public String name() {
      return signature.name();
    }

    @Override
    public Policy create(Map<String, String> options) {
      for (String option : options.keySet()) {
        checkArgument(
            signature.takesAny() || signature.options().contains(option),
            "the policy '%s' has no option %s; %s",
            name(),
            Spelling.quote(option),
            Spelling.advice(option, signature.options()));
      }
      for (String option : signature.required()) {
        checkArgument(
            options.containsKey(option),
            "the policy '%1$s' needs an option; write {policy: %1$s, %2$s: VALUE}"
                .formatted(name(), option));
      }
      return new PythonWeights(PythonPlugins.this, name(), options);
    }
  }
}
