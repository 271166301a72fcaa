<?xml version="1.0" encoding="UTF-8"?>
<!-- A plug-in is a project of its own. Copy this folder to start one. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>avoid-busy</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <snsim.version>0.1.0</snsim.version>
  </properties>

  <dependencies>
    <!-- The package snsim.policy. The program supplies it at run time. -->
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-control-node</artifactId>
      <version>${snsim.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The package snsim.testkit, with JUnit 5 and Pekko's test kit. -->
    <dependency>
      <groupId>snsim</groupId>
      <artifactId>snsim-testkit</artifactId>
      <version>${snsim.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>avoid-busy</finalName>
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
