<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fe310</groupId>
    <artifactId>fe310-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rtl-blocks</artifactId>
  <description>Reusable hardware: streams, TileLink, the E31 core and the peripherals</description>

  <dependencies>
    <dependency>
      <groupId>fe310</groupId>
      <artifactId>hdl-dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>fe310</groupId>
      <artifactId>bench</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Test classes share Verilator builds through the cache, so two JVMs cost little more. -->
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- The harness cannot resolve its dependencies without this jar, even an empty one. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
