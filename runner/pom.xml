<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>snsim</groupId>
    <artifactId>snsim-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>snsim-runner-parent</artifactId>
  <packaging>pom</packaging>
  <description>Everything that drives the model</description>

  <modules>
    <module>experiment</module>
    <module>predict</module>
    <module>api</module>
    <module>studies</module>
    <module>importers</module>
    <module>cluster</module>
    <module>live</module>
    <module>cli</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-databind</artifactId>
        <version>2.22.1</version>
      </dependency>
      <dependency>
        <groupId>com.tngtech.archunit</groupId>
        <artifactId>archunit</artifactId>
        <version>1.4.1</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>org.seleniumhq.selenium</groupId>
        <artifactId>selenium-chrome-driver</artifactId>
        <version>4.53.0</version>
        <scope>test</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <executions>
            <!-- A module that lends test helpers to later modules binds this to its package phase. -->
            <execution>
              <id>test-fixtures</id>
              <phase>none</phase>
              <goals>
                <goal>test-jar</goal>
              </goals>
              <configuration>
                <!-- Maven looks for the jar even in a build that skips the tests. -->
                <skip>false</skip>
                <includes>
                  <include>snsim/**</include>
                </includes>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
