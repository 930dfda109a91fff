<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.initio</groupId>
    <artifactId>initio-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>initio-editor</artifactId>
  <description>The plugin inside Jmol: menus, the panel, overlays and script calls</description>

  <dependencies>
    <dependency>
      <groupId>org.initio</groupId>
      <artifactId>initio-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only images are drawn, so its PDF and PostScript writers and its file readers stay out. -->
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-depict</artifactId>
      <version>${cdk.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.freehep</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.openscience.cdk</groupId>
          <artifactId>cdk-io</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.openscience.cdk</groupId>
          <artifactId>cdk-ctab</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-heading-anchor</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>com.actelion.research</groupId>
      <artifactId>openchemlib</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sourceforge.jmol</groupId>
      <artifactId>jmol</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Help shows these very files. -->
      <resource>
        <directory>../..</directory>
        <targetPath>org/initio/editor/help</targetPath>
        <includes>
          <include>README.md</include>
          <include>docs/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
