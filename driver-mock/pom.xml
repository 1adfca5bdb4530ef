<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lcdkit</groupId>
    <artifactId>lcdkit</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>driver-mock</artifactId>
  <description>Emulated modules, a virtual clock and assertions for testing screens, and a live view in a terminal or window.</description>

  <dependencies>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
