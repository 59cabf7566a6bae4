<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fe310</groupId>
    <artifactId>fe310-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>soc-top</artifactId>
  <description>The configuration, the chip, its software files, and the chip on a board</description>

  <dependencies>
    <dependency>
      <groupId>fe310</groupId>
      <artifactId>rtl-blocks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>fe310</groupId>
      <artifactId>hdl-tools</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>fe310</groupId>
      <artifactId>hdl-tools</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
