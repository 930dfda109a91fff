<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.initio</groupId>
    <artifactId>initio-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>initio-kernel-generator</artifactId>
  <description>Writes the scalar and vector kernels from one description of each</description>

</project>
