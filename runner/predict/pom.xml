<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>snsim</groupId>
    <artifactId>snsim-runner-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>snsim-predict</artifactId>
  <description>Analytical estimates, with no simulation</description>

  <dependencies>
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-experiment</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-experiment</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
