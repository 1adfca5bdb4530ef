<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lcdkit</groupId>
    <artifactId>lcdkit</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>driver-serial</artifactId>
  <description>Drivers for OLEDs, I2C character displays and Newhaven's serial modules, with the I2C, SPI and UART ports.</description>

  <dependencies>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-linuxfs</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-mock</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
