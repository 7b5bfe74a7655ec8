<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cotaxi</groupId>
    <artifactId>cotaxi-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cotaxi-dispatch</artifactId>
  <description>The feasibility kernel, group generation, the set partition and the dispatchers</description>

  <properties>
    <test.compiler.level>4</test.compiler.level>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cotaxi</groupId>
      <artifactId>cotaxi-domain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
      <!-- These serve constraints and tools that the set partition does not use. -->
      <exclusions>
        <exclusion>
          <groupId>dk.brics.automaton</groupId>
          <artifactId>automaton</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>sizeof</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jgrapht</groupId>
          <artifactId>jgrapht-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
