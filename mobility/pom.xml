<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fairbeam</groupId>
    <artifactId>fairbeam</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>mobility</artifactId>
  <description>Where a node is at time t: mobility models and trace readers.</description>

  <properties>
    <!-- These tests end before the optimising compiler has paid for itself. -->
    <test.jvmFlags>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</test.jvmFlags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>
</project>
