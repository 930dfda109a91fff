<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.initio</groupId>
    <artifactId>initio-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>initio-benchmarks</artifactId>
  <description>The scripts "run", which times the product beside NWChem and Psi4, and "yardstick", which measures errors</description>

  <dependencies>
    <dependency>
      <groupId>org.initio</groupId>
      <artifactId>initio-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
