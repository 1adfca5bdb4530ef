<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lcdkit</groupId>
    <artifactId>lcdkit</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>driver-api</artifactId>
  <description>One API for every display: text, drawing, views and menus, and the interfaces for drivers and ports.</description>
</project>
