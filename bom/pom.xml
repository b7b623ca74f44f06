<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.passwright</groupId>
    <artifactId>passwright-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>passwright-bom</artifactId>
  <packaging>pom</packaging>
  <name>Passwright BOM</name>
  <description>Matching versions of Passwright's jars. It leaves LWJGL's version to the user.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.passwright</groupId>
        <artifactId>passwright-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.passwright</groupId>
        <artifactId>passwright-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.passwright</groupId>
        <artifactId>passwright-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
