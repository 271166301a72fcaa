<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>snsim</groupId>
    <artifactId>snsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>snsim-node-actors</artifactId>
  <description>The actors of a processing element</description>

  <dependencies>
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-control-node</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
