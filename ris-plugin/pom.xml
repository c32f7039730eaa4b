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

  <artifactId>ris-plugin</artifactId>
  <description>The library: channel, solvers, policies and simulation.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairbeam</groupId>
      <artifactId>mobility</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>ca.umontreal.iro.simul</groupId>
      <artifactId>ssj</artifactId>
      <version>3.3.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>jfreechart</artifactId>
        </exclusion>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>jcommon</artifactId>
        </exclusion>
        <!-- Colt stays, for hosts that use TallyStore; only its parallel algebra needs this. -->
        <exclusion>
          <groupId>concurrent</groupId>
          <artifactId>concurrent</artifactId>
        </exclusion>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>commons-math3</artifactId>
        </exclusion>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>gson</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- javac 17 always warns about an incubator module, so the vector kernels compile apart
           from the code that is built with -Werror. They are loaded by name. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>vector-kernels</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java-vector</root>
              </compileSourceRoots>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>vector-kernels</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing,-path</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Mutation testing, outside CI; see CONTRIBUTING.md. -->
    <profile>
      <id>pit</id>
      <properties>
        <pit.classes>org.fairbeam.simulation.internal.link.*,org.fairbeam.simulation.internal.metrics.*</pit.classes>
        <!-- A survivor costs every test that reaches it, so only quick tests of exact values run. -->
        <pit.tests>~org.fairbeam.simulation.(Admission|Anchors|Arrays|CellsWithArrays|Clusters|CsiAge|Frames|Grouping|Horizon|InterferenceInTurns|Measuring|Metrics|Rate|ReportedPowers|Service|Stepper|TiledAperture|TimeAverages)Test</pit.tests>
        <pit.threshold>85</pit.threshold>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.22.1</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${pit.classes}</targetClasses>
              <targetTests>${pit.tests}</targetTests>
              <mutationThreshold>${pit.threshold}</mutationThreshold>
              <threads>1</threads>
              <!-- A timeout counts as a kill, so a busy machine must not cause one. -->
              <timeoutConstant>8000</timeoutConstant>
              <!-- Each mutant runs too briefly to repay the optimising compiler or vector loops. -->
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g -Djqwik.database=</argLine>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
