<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>snsim</groupId>
    <artifactId>snsim-runner-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>snsim-live</artifactId>
  <description>The dashboard, the HTTP API and the metrics of a running simulation</description>

  <dependencies>
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-runner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.prometheus</groupId>
      <artifactId>prometheus-metrics-model</artifactId>
      <version>1.4.3</version>
    </dependency>
    <dependency>
      <groupId>io.prometheus</groupId>
      <artifactId>prometheus-metrics-exposition-textformats</artifactId>
      <version>1.4.3</version>
    </dependency>
  </dependencies>
</project>
