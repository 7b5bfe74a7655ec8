<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cotaxi</groupId>
    <artifactId>cotaxi-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cotaxi-examples</artifactId>
  <description>One plug-in of each kind, to be loaded with --classpath</description>

  <dependencies>
    <dependency>
      <groupId>org.cotaxi</groupId>
      <artifactId>cotaxi-simulation</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
