package org.fairbeam.io.internal.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.BindingContext;
import org.fairbeam.io.internal.bind.FileCache;
import org.fairbeam.io.internal.yaml.YamlParser;
import org.fairbeam.policy.Policy;
import org.fairbeam.policy.PolicyProvider;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.junit.jupiter.api.Test;

class PluginsTest {
  private record Provider(String name, Supplier<Policy> policy) implements PolicyProvider {
    @Override
    public Policy create(Map<String, String> options) {
      return policy.get();
    }
  }

  @Test
  void aPolicyThatLacksItsLibraryIsAMistakeOnItsLine() {
    assertRefused(
        () -> {
          throw new NoClassDefFoundError("org/example/Needed");
        },
        "org/example/Needed");
  }

  @Test
  void soIsOneWhoseProviderFails() {
    assertRefused(
        () -> {
          throw new IllegalStateException("no table");
        },
        "no table");
    assertRefused(() -> null, "create returned null");
  }

  private static void assertRefused(Supplier<Policy> policy, String cause) {
    Plugins plugins = new Plugins(List.of(), Map.of("own", new Provider("own", policy)), Map.of());
    BindingContext reading =
        new BindingContext(
            YamlParser.parseFile("s.yaml", "weights: own"), Path.of(""), p -> p, new FileCache());
    reading.root().declare(ControlKeys.ALL);
    new PolicyBinding(plugins).weights(reading.root().get("weights"));
    assertThatThrownBy(reading::finish)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("s.yaml:1: weights: the policy 'own' cannot be made")
        .hasMessageContainingAll(cause, "--plugin");
  }
}
