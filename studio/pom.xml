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

  <artifactId>amt-studio</artifactId>
  <name>AMT Transcriber studio</name>
  <description>Pictures, the live panel and the window.</description>

  <dependencies>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-score</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-synth</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-io</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-synth</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <!-- By default AWT looks for X events as seldom as twice a second, and a Robot waits for many looks. -->
            <_AWT_MAX_POLL_TIMEOUT>2</_AWT_MAX_POLL_TIMEOUT>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
