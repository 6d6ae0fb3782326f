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

  <artifactId>amt-examples</artifactId>
  <name>AMT Transcriber examples</name>
  <description>Short programs to copy.</description>

  <properties>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-io</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-synth</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-engine</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
