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

  <artifactId>ris-paper</artifactId>
  <description>The paper's experiments, and the check of its claims.</description>

  <properties>
    <!-- Its tests end before the optimising compiler has repaid its work. -->
    <test.jvmFlags>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</test.jvmFlags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fairbeam</groupId>
      <artifactId>ris-io</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The paper command runs these examples, from any directory. -->
      <resource>
        <directory>../sim-examples/scenarios/paper</directory>
        <targetPath>org/fairbeam/paper/internal</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- The report is opened in a browser by the same helper as the reports of ris-io. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../ris-io/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>org/fairbeam/paper/**/*.java</include>
                <include>**/Browser.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
