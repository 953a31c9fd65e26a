<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>../bin/isocube.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>../symmetry-core/target/isocube.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>../mpi-runner/target/isocube-mpi.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>THIRD-PARTY.md</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>../bin</directory>
      <outputDirectory>bin</outputDirectory>
      <includes>
        <include>isocube</include>
        <include>isocube-mpi</include>
        <include>setup-mpi</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>testdata/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
