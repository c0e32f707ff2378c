<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.backhop</groupId>
    <artifactId>backhop-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>backhop-lint-example</artifactId>
  <description>Puts own-protocol, whose own pom stands alone, under the linters</description>

  <properties>
    <example>${project.basedir}/own-protocol</example>
    <!-- scripts/test-install runs them, against an installed copy. -->
    <skipTests>true</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.backhop</groupId>
      <artifactId>backhop-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${example}/src/main/java</sourceDirectory>
    <testSourceDirectory>${example}/src/test/java</testSourceDirectory>
  </build>
</project>
