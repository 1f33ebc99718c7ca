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
  <artifactId>coverage</artifactId>
  <packaging>pom</packaging>
  <name>Coverage report</name>

  <!-- The report shows these modules. One of scope test adds only what its tests ran. -->
  <dependencies>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>org.psplib.energy.dsl.ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.psplib.energy</groupId>
      <artifactId>distribution</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>agent</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>report</id>
            <phase>verify</phase>
            <goals>
              <goal>report-aggregate</goal>
            </goals>
            <configuration>
              <title>PSPLIB-ENERGY Workbench</title>
              <outputDirectory>${maven.multiModuleProjectDirectory}/target/coverage</outputDirectory>
              <!-- What Xtext generates. -->
              <excludes>
                <exclude>**/dsl/energy/**</exclude>
                <exclude>**/dsl/serializer/**</exclude>
                <exclude>**/dsl/services/**</exclude>
                <exclude>**/antlr/**</exclude>
                <exclude>**/AbstractEnergy*</exclude>
                <exclude>**/*Generated.class</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
