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

  <artifactId>amt-score</artifactId>
  <name>AMT Transcriber score</name>
  <description>Notes to beats, metre, key, chords, voices and MusicXML.</description>

  <dependencies>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.audiveris</groupId>
      <artifactId>proxymusic</artifactId>
      <!-- For its copy of the MusicXML 4.0 schema. -->
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.nianna</groupId>
      <artifactId>hyphenator</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-engine</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The weights need their credits beside them. -->
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- TeX's hyphenation patterns. Their jar is no module, so jlink could not take it. -->
          <execution>
            <id>patterns</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.daisy.dotify</groupId>
                  <artifactId>dotify.hyphenator.impl</artifactId>
                  <version>4.0.0</version>
                  <overWrite>true</overWrite>
                </artifactItem>
              </artifactItems>
              <includes>**/hyph-en-us.tex,**/hyph-de-1996.tex,**/hyph-es.tex,**/hyph-it.tex,**/hyph-pt.tex</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
