<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cotaxi</groupId>
    <artifactId>cotaxi-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cotaxi-planning</artifactId>
  <description>Fleet size, shifts, stop spacing and demand, without a simulation</description>

  <dependencies>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
      <!-- These serve constraints and tools that the linear programs do not use. -->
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
