<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lcdkit</groupId>
    <artifactId>lcdkit</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>driver-parallel</artifactId>
  <description>Drivers for the HD44780, T6963C, AX6120, ST7920 and KS0108, with I2C adapter boards and the GPIO ports.</description>

  <dependencies>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-linuxfs</artifactId>
    </dependency>
    <!-- Supplies the I2C link under an expander, through the port service. -->
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-serial</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-mock</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
