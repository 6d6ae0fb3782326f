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

  <artifactId>amt-synth-jsyn</artifactId>
  <name>AMT Transcriber JSyn back end</name>
  <description>Notes back to sound on JSyn unit generators.</description>

  <!-- JSyn's author publishes it here. No other module names this repository. -->
  <repositories>
    <repository>
      <id>jitpack</id>
      <url>https://jitpack.io</url>
      <snapshots>
        <enabled>false</enabled>
      </snapshots>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-synth</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.philburk</groupId>
      <artifactId>jsyn</artifactId>
      <version>v17.2.0</version>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-synth</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
