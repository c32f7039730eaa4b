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

  <artifactId>ris-desmoj</artifactId>
  <description>The simulation as a DESMO-J model.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairbeam</groupId>
      <artifactId>ris-plugin</artifactId>
    </dependency>
    <!-- Last, because the jar bundles an old Guava. -->
    <dependency>
      <groupId>desmoj</groupId>
      <artifactId>desmoj</artifactId>
      <version>2.5.1e</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The contract that every engine must meet is written once, in ris-plugin. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../ris-plugin/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>org/fairbeam/desmoj/**</include>
                <include>org/fairbeam/simulation/contract/**</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
