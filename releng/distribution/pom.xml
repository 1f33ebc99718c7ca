<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.psplib.energy</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>distribution</artifactId>
  <name>IDE, update site and archives</name>

  <properties>
    <!-- Whose archives to make: host, all, or a list such as linux-x86_64,windows-x86_64. -->
    <platforms>host</platforms>
    <!-- Narrows the workbench tests, as in LaunchTest,BuilderTest#savingWritesThePsplibFile. -->
    <workbench.tests/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only for the build order: the plug-in and the platform are read from their target folders. -->
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.dsl.ui</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/command-line.classpath</outputFile>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <mainClass>org.psplib.energy.releng.Assemble</mainClass>
        </configuration>
        <executions>
          <!-- All that "psplib-energy ide" needs in a checkout. -->
          <execution>
            <id>ide</id>
            <phase>package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>${project.basedir}/../..</argument>
                <argument>ide</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>release</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>${project.basedir}/../..</argument>
                <argument>release</argument>
                <argument>${platforms}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- These tests use what the release step made. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <!-- UpdateSiteTest takes longest, so it starts first and the others run beside it. -->
              <runOrder>reversealphabetical</runOrder>
              <systemPropertyVariables>
                <workbench.tests>${workbench.tests}</workbench.tests>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
