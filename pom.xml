<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.baton</groupId>
  <artifactId>baton-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Baton</name>
  <description>Blocking concurrency for Java, and a checker that tries every interleaving.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <modules>
    <module>baton-core</module>
    <module>baton-check</module>
    <module>baton-net</module>
    <module>baton-junit</module>
    <module>baton-cli</module>
    <module>baton-bench</module>
    <module>baton-proof</module>
    <module>baton-bom</module>
    <module>baton-tests</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>25</maven.compiler.source>
    <maven.compiler.target>25</maven.compiler.target>
    <grpc.version>1.85.1</grpc.version>
    <asm.version>9.9.1</asm.version>
    <excludedGroups>long</excludedGroups>
    <!-- Where a module's output goes. The launcher keeps its own apart. -->
    <baton.output>target</baton.output>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.0.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.ow2.asm</groupId>
        <artifactId>asm-bom</artifactId>
        <version>${asm.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.assertj</groupId>
        <artifactId>assertj-core</artifactId>
        <version>3.27.7</version>
      </dependency>
      <dependency>
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.13.2</version>
      </dependency>
      <dependency>
        <!-- The layout library asks for any version at all. -->
        <groupId>com.google.guava</groupId>
        <artifactId>guava</artifactId>
        <version>33.5.0-jre</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${baton.output}</directory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <!-- Later versions read module-info with Maven's own JDK, which may be too old for it. -->
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.1.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <systemPropertyVariables>
              <baton.root>${project.basedir}/..</baton.root>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-toolchains-plugin</artifactId>
        <version>3.3.0</version>
        <executions>
          <execution>
            <!-- Maven puts this into the line that reports a failure. -->
            <id>needs JDK 25; if none is found, install one or set JAVA25_HOME</id>
            <goals>
              <goal>select-jdk-toolchain</goal>
            </goals>
            <configuration>
              <version>[25,26)</version>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- A library is a module with a descriptor. It comes with its sources and its Javadoc. -->
      <id>library</id>
      <activation>
        <file>
          <exists>src/main/java/module-info.java</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- The Javadoc plug-in reads module-info with Maven's own JDK, which may be too old. -->
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>javadoc</executable>
                  <classpathScope>compile</classpathScope>
                  <commandlineArgs>
                    -J-XX:TieredStopAtLevel=1 -quiet -notimestamp --no-fonts -encoding UTF-8
                    -Xdoclint:all,-missing -d ${baton.output}/apidocs
                    --module-path %classpath
                    -sourcepath src/main/java${path.separator}${baton.output}/generated-sources/protobuf
                    src/main/java/module-info.java
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc</id>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <classesDirectory>${project.build.directory}/apidocs</classesDirectory>
                  <classifier>javadoc</classifier>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Also runs the tests that are tagged "long". -->
      <id>long</id>
      <properties>
        <excludedGroups></excludedGroups>
      </properties>
    </profile>

    <profile>
      <!-- What ./baton asks of Maven: generated sources and class paths. It compiles by itself. -->
      <id>launcher</id>
      <properties>
        <baton.output>target/launcher</baton.output>
        <maven.main.skip>true</maven.main.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <excludeGroupIds>dev.baton</excludeGroupIds>
            </configuration>
            <executions>
              <execution>
                <id>compile-path</id>
                <phase>compile</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>compile</includeScope>
                  <outputFile>${project.build.directory}/compile.path</outputFile>
                </configuration>
              </execution>
              <execution>
                <id>runtime-path</id>
                <phase>compile</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputFile>${project.build.directory}/runtime.path</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- mvn -Plint test-compile -->
      <id>lint</id>
      <properties>
        <baton.output>target/lint</baton.output>
        <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-(test-)?sources/.*</errorprone>
        <!-- Added to Error Prone's options for a module's source, as -Xep:Check:OFF. -->
        <errorprone.module></errorprone.module>
        <!-- "exports" would have every user require JSpecify; ArchitectureTest does its job. -->
        <!-- "module" objects to a qualified export to a module that is built later. -->
        <xlint>all,-exports,-module</xlint>
        <!-- -Dlint.strict=false lists the warnings of all modules without stopping. -->
        <lint.strict>true</lint.strict>
        <formatter>--dry-run --set-exit-if-changed</formatter>
      </properties>
      <build>
        <plugins>
          <plugin>
            <!-- A class that is up to date would not be looked at. -->
            <artifactId>maven-clean-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>format</id>
                <inherited>false</inherited>
                <phase>validate</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>java</executable>
                  <includePluginDependencies>true</includePluginDependencies>
                  <commandlineArgs>
                    --add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED
                    --add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED
                    --add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED
                    --add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED
                    --add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED
                    --add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED
                    -XX:TieredStopAtLevel=1 -classpath %classpath .ci/Format.java ${formatter}
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>com.google.googlejavaformat</groupId>
                <artifactId>google-java-format</artifactId>
                <version>1.28.0</version>
              </dependency>
            </dependencies>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
              <showWarnings>true</showWarnings>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-J-XX:TieredStopAtLevel=1</arg>
                <arg>-J-XX:+UseSerialGC</arg>
                <arg>-J--sun-misc-unsafe-memory-access=allow</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>${lint.strict}</failOnWarning>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:${xlint}</arg>
                    <arg>${errorprone} -Xep:ThreadPriorityCheck:OFF -Xep:NullAway:WARN -XepOpt:NullAway:AnnotatedPackages=dev.baton -XepOpt:NullAway:JSpecifyMode=true ${errorprone.module}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -XepDisableAllWarnings -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
