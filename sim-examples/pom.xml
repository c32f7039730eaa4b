<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fairbeam</groupId>
    <artifactId>fairbeam</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sim-examples</artifactId>
  <description>Example scenarios, and short programs that embed the plugin.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairbeam</groupId>
      <artifactId>ris-plugin</artifactId>
    </dependency>
  </dependencies>
</project>
