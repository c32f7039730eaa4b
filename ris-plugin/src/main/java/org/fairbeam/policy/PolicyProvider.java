package org.fairbeam.policy;

import java.util.Map;

/**
 * Gives a policy of your own a name for scenario files. List the class in your jar's {@code
 * META-INF/services/org.fairbeam.policy.PolicyProvider} and pass the jar with {@code --plugin}.
 */
public interface PolicyProvider {
  /** Returns the name that scenario files use. */
  String name();

  /**
   * Returns the policy for the options written beside its name.
   *
   * @throws IllegalArgumentException if an option is unknown or has a bad value
   */
  Policy create(Map<String, String> options);
}
