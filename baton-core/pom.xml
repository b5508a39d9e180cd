<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.baton</groupId>
    <artifactId>baton-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>baton-core</artifactId>
  <description>The classic synchronization constructs on one kernel.</description>

  <properties>
    <maven.compiler.release>21</maven.compiler.release>
  </properties>
</project>
