<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lcdkit</groupId>
    <artifactId>lcdkit</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>examples</artifactId>
  <description>Sample applications, the lcd command and its LCDproc server.</description>

  <properties>
    <excluded.it>**/VirtualPiIT.java</excluded.it>
    <it.forks>2</it.forks>
    <twelvemonkeys.version>3.15.0</twelvemonkeys.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-mock</artifactId>
    </dependency>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-serial</artifactId>
    </dependency>
    <dependency>
      <groupId>io.lcdkit</groupId>
      <artifactId>driver-parallel</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <!-- The QR code of the set-up panel. -->
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.4</version>
    </dependency>
    <!-- ImageIO plug-ins, which Pictures finds at run time. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>${twelvemonkeys.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-pnm</artifactId>
      <version>3.13.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-webp</artifactId>
      <version>${twelvemonkeys.version}</version>
      <scope>runtime</scope>
    </dependency>
    <!-- Keeps Pi4J's logging out of the command's output. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <forkCount>${it.forks}</forkCount>
          <excludes>
            <exclude>${excluded.it}</exclude>
          </excludes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/shaded/all.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <!-- Pi4J never calls it, and needs it only on the module path. -->
                <excludes>
                  <exclude>com.jcraft:jsch</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- These repeat the files of pi4j-core and slf4j-api. -->
                  <artifact>com.pi4j:pi4j-*-linuxfs</artifact>
                  <excludes>
                    <exclude>LICENSE.txt</exclude>
                    <exclude>NOTICE.txt</exclude>
                    <exclude>README.md</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.slf4j:slf4j-nop</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE.txt</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- The example driver's model is not one of the command's. -->
                  <artifact>io.lcdkit:examples</artifact>
                  <excludes>
                    <exclude>META-INF/services/*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.lcdkit.cli.Lcd</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Shading compresses everything. The classes that every start loads are quicker stored. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="shaded" value="${project.build.directory}/shaded"/>
                <patternset id="hot" includes="io/lcdkit/**/*.class,com/fazecast/**/*.class"/>
                <delete dir="${shaded}/hot"/>
                <unzip src="${shaded}/all.jar" dest="${shaded}/hot">
                  <patternset refid="hot"/>
                </unzip>
                <zip destfile="${shaded}/lcd.jar" compress="false" keepcompression="true"
                     filesonly="true" duplicate="preserve">
                  <zipfileset src="${shaded}/all.jar" includes="META-INF/MANIFEST.MF"/>
                  <zipfileset src="${shaded}/all.jar">
                    <patternset><invert><patternset refid="hot"/></invert></patternset>
                  </zipfileset>
                  <fileset dir="${shaded}/hot"/>
                </zip>
                <move file="${shaded}/lcd.jar" todir="${project.basedir}/target"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The Debian package. -Dquick leaves it out. -->
    <profile>
      <id>deb</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <deb.generated>${project.build.directory}/deb</deb.generated>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>manual</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${deb.generated}"/>
                    <mkdir dir="${deb.generated}"/>
                    <java classname="io.lcdkit.cli.Manual" classpath="${project.basedir}/target/lcd.jar"
                          fork="true" failonerror="true">
                      <arg value="${deb.generated}"/>
                      <arg value="${project.build.outputTimestamp}"/>
                    </java>
                    <gzip src="${deb.generated}/lcd.1" destfile="${deb.generated}/lcd.1.gz"/>
                    <gzip src="${project.basedir}/../docs/changelog.md" destfile="${deb.generated}/changelog.gz"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.vafer</groupId>
            <artifactId>jdeb</artifactId>
            <version>1.14</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>jdeb</goal>
                </goals>
                <configuration>
                  <deb>${project.basedir}/target/lcdkit_${project.version}_all.deb</deb>
                  <attach>false</attach>
                  <changesEnabled>false</changesEnabled>
                  <dataSet>
                    <data>
                      <type>file</type>
                      <src>${project.basedir}/src/deb/default</src>
                      <dst>/etc/default/lcdkit</dst>
                      <conffile>true</conffile>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${project.basedir}/../lcd</src>
                      <dst>/usr/bin/lcd</dst>
                      <mapper><type>perm</type><filemode>755</filemode></mapper>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${project.basedir}/src/deb/lcdkit.service</src>
                      <dst>/usr/lib/systemd/system/lcdkit.service</dst>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${project.basedir}/src/deb/lcdkit-groups</src>
                      <dst>/usr/lib/systemd/system-generators/lcdkit-groups</dst>
                      <mapper><type>perm</type><filemode>755</filemode></mapper>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${deb.generated}/lcd.bash</src>
                      <dst>/usr/share/bash-completion/completions/lcd</dst>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${deb.generated}/changelog.gz</src>
                      <dst>/usr/share/doc/lcdkit/changelog.gz</dst>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${project.basedir}/src/main/resources/META-INF/NOTICES.txt</src>
                      <dst>/usr/share/doc/lcdkit/copyright</dst>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${project.basedir}/target/lcd.jar</src>
                      <dst>/usr/share/lcdkit/lcd.jar</dst>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${deb.generated}/lcd.1.gz</src>
                      <dst>/usr/share/man/man1/lcd.1.gz</dst>
                    </data>
                  </dataSet>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Runs lcd.jar on an emulated Raspberry Pi too. The first run needs root, to install QEMU. -->
    <profile>
      <id>virtual-pi</id>
      <properties>
        <excluded.it>none</excluded.it>
        <!-- QEMU needs both cores. -->
        <it.forks>1</it.forks>
      </properties>
    </profile>
    <!-- Measures the host's share of an update: mvn -Dquick -DskipTests -Pbenchmark verify -->
    <profile>
      <id>benchmark</id>
      <properties>
        <maven.compiler.proc>full</maven.compiler.proc>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId>
          <artifactId>jmh-generator-annprocess</artifactId>
          <version>${jmh.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <!-- Tests that another build has compiled would not be compiled again, and would lack JMH's list. -->
        <directory>${project.basedir}/target/benchmark</directory>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-cp %classpath io.lcdkit.benchmark.HostBenchmarks</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
