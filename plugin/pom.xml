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

  <artifactId>amt-plugin</artifactId>
  <name>AMT Transcriber plugin</name>
  <description>Java Sound services: a MIDI input, a mixer and file readers.</description>

  <properties>
    <module.name>dev.amt.plugin</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amt</groupId>
      <artifactId>amt-engine</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/amt-plugin-all.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- A host may have other versions of these. -->
              <relocations>
                <relocation>
                  <pattern>org.jtransforms</pattern>
                  <shadedPattern>dev.amt.internal.jtransforms</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.visnow.jlargearrays</pattern>
                  <shadedPattern>dev.amt.internal.jlargearrays</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE</resource>
                  <file>${project.basedir}/../LICENSE</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/licenses/README.md</resource>
                  <file>${project.basedir}/../licenses/README.md</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/licenses/BSD-2-Clause.txt</resource>
                  <file>${project.basedir}/../licenses/BSD-2-Clause.txt</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Like most hosts, these tests run without the Vector API. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC</argLine>
        </configuration>
      </plugin>
      <!-- The *IT tests need the shipped jar, or a JVM without Mockito. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
