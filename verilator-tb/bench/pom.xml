<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fe310</groupId>
    <artifactId>fe310-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bench</artifactId>
  <description>For any design: Verilator builds, test benches, coverage and planted faults</description>

  <dependencies>
    <dependency>
      <groupId>fe310</groupId>
      <artifactId>hdl-tools</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
