<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.amt</groupId>
    <artifactId>amt-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>amt-synth</artifactId>
  <name>AMT Transcriber synth</name>
  <description>Notes back to sound, and the listening check.</description>

  <dependencies>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-engine</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- The tests that every back end must pass. The quick build needs the jar too, though empty. -->
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
