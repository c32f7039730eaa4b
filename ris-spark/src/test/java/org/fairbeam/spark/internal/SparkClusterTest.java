package org.fairbeam.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SparkClusterTest {
  @Test
  void aSparkThatIsTooOldForThisJavaGetsARemedy() {
    // What Spark 4.0.1 throws on JDK 25.
    Exception old = new UnsupportedOperationException("getSubject is not supported");
    assertThat(SparkCluster.cause(old)).contains("too old", "JAVA_HOME", "SPARK_HOME");
    assertThat(SparkCluster.cause(new Exception("no port\nat all"))).isEqualTo("no port");
  }
}
