<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>snsim</groupId>
    <artifactId>snsim-runner-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>snsim-studies</artifactId>
  <description>Reproduces published findings, and calibrates scenarios</description>

  <dependencies>
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-runner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>4.0.3</version>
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
