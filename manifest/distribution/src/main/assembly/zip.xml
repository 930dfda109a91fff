<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/initio</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>initio</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/initio/initio</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
