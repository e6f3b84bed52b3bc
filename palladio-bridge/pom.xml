<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fedevs</groupId>
    <artifactId>fedevs</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>palladio-bridge</artifactId>
  <description>Turns Palladio files into a kernel model, run by modular interpreters.</description>

  <properties>
    <module.name>org.fedevs.palladio</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fedevs</groupId>
      <artifactId>devs-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <configuration>
          <listener>false</listener>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>antlr4</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
