<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.initio</groupId>
    <artifactId>initio-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>initio-plugin</artifactId>
  <description>Structures, file formats and the jobs that menus, scripts and the command line share</description>

  <properties>
    <test.jvm.options>${kernel.jvm.options}</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.initio</groupId>
      <artifactId>initio-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-silent</artifactId>
      <version>${cdk.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-standard</artifactId>
      <version>${cdk.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-smiles</artifactId>
      <version>${cdk.version}</version>
    </dependency>
    <dependency>
      <groupId>uk.ac.cam.ch.opsin</groupId>
      <artifactId>opsin-core</artifactId>
      <version>${opsin.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <!-- Tests compare the list of names with OPSIN's structures. -->
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-isomorphism</artifactId>
      <version>${cdk.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Tests read our exports back with Jmol's readers. -->
    <dependency>
      <groupId>net.sourceforge.jmol</groupId>
      <artifactId>jmol</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
      <!-- The examples and the papers' tables travel with the product. -->
      <resource>
        <directory>../../test-data</directory>
        <targetPath>org/initio/plugin/literature</targetPath>
        <includes>
          <include>index.txt</include>
          <include>tables/*.tsv</include>
          <include>molecules/*.xyz</include>
          <include>binning-curtiss-1990/*.xyz</include>
          <include>kaupp-1991/*.xyz</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
