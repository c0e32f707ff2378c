<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.backhop</groupId>
    <artifactId>backhop-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>backhop-runtime</artifactId>
  <description>Runs protocols for the server and the testkit alike: timers, packet ownership, metrics</description>

  <dependencies>
    <dependency>
      <groupId>org.backhop</groupId>
      <artifactId>backhop-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
