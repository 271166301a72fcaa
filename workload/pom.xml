<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>snsim</groupId>
    <artifactId>snsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>snsim-workload</artifactId>
  <description>The scenario as immutable records, and its reader</description>

  <dependencies>
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.18</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../conf</directory>
        <targetPath>snsim/conf</targetPath>
      </resource>
    </resources>
  </build>
</project>
