<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>signal-aodv</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <backhop.version>0.1.0</backhop.version>
    <!-- Where `backhop install` put Backhop. Override it with -Dbackhop.prefix=DIR. -->
    <backhop.prefix>${user.home}/backhop</backhop.prefix>
  </properties>

  <repositories>
    <repository>
      <id>backhop</id>
      <url>file://${backhop.prefix}/share/backhop/maven</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.backhop</groupId>
      <artifactId>backhop-protocols</artifactId>
      <version>${backhop.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.backhop</groupId>
      <artifactId>backhop-testkit</artifactId>
      <version>${backhop.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>signal-aodv</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
