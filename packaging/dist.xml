<?xml version="1.0" encoding="UTF-8"?>
<!-- Assembles target/dist, and the release archive from it. "mvn package" runs this. -->
<project name="dist" default="class-data">
  <property name="dist" location="${project.build.directory}/dist"/>
  <property name="lib" location="${dist}/lib/javacat"/>
  <property name="share" location="${dist}/share/minizinc"/>
  <property name="programs" value="bin/* install lib/javacat/share-classes"/>
  <property name="release" value="javacat-${project.version}"/>

  <macrodef name="overlay">
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <copy todir="@{to}" overwrite="true">
        <fileset dir="@{from}" erroronmissingdir="false"/>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="launcher">
    <attribute name="name"/>
    <attribute name="program"/>
    <sequential>
      <copy file="packaging/launcher" tofile="${dist}/bin/@{name}">
        <filterset>
          <filter token="PROGRAM" value="@{program}"/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="notices-from">
    <attribute name="jar"/>
    <sequential>
      <unzip src="${lib}/@{jar}.jar" dest="${lib}/licenses/@{jar}">
        <patternset includes="META-INF/*LICENSE* META-INF/*NOTICE*"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <!-- For a jar that does not carry the text of its Apache licence. -->
  <macrodef name="apache-licence-for">
    <attribute name="jar"/>
    <sequential>
      <copy file="${lib}/licenses/commons-io/LICENSE.txt" todir="${lib}/licenses/@{jar}"/>
    </sequential>
  </macrodef>

  <target name="dist">
    <delete dir="${dist}"/>
    <launcher name="javacat" program="tools"/>
    <launcher name="fzn-javacat" program="solver"/>
    <overlay from="packaging/lib" to="${lib}"/>
    <copy file="${project.build.directory}/${release}.jar" tofile="${lib}/javacat.jar"/>
    <copy todir="${lib}">
      <path refid="maven.runtime.classpath"/>
      <regexpmapper from="([^/]+?)-[0-9][^/]*\.jar$" to="\1.jar" handledirsep="true"/>
    </copy>

    <notices-from jar="commons-codec"/>
    <notices-from jar="commons-csv"/>
    <notices-from jar="commons-io"/>
    <notices-from jar="jackson-annotations"/>
    <notices-from jar="jackson-core"/>
    <notices-from jar="jackson-databind"/>
    <apache-licence-for jar="jspecify"/>
    <apache-licence-for jar="picocli"/>
    <apache-licence-for jar="snakeyaml"/>
    <overlay from="packaging/licenses" to="${lib}/licenses"/>

    <pathconvert property="solver.classes" pathsep="${line.separator}">
      <fileset dir="${project.build.outputDirectory}" includes="org/**/*.class"
               excludes="org/javacat/cli/** org/javacat/tools/** **/ModelTests* **/FlatZincLexer*"/>
      <globmapper from="${project.build.outputDirectory}/*.class" to="*"/>
    </pathconvert>
    <echo file="${lib}/solver.classes">${solver.classes}${line.separator}</echo>

    <java classname="org.javacat.tools.library.LibraryBuilder" classpathref="maven.runtime.classpath" fork="true"
          failonerror="true">
      <arg file="mznlib"/>
      <arg file="${share}"/>
    </java>
    <copy todir="${share}/solvers">
      <fileset dir="packaging/solvers"/>
      <filterset>
        <filter token="VERSION" value="${project.version}"/>
      </filterset>
    </copy>

    <copy todir="${dist}">
      <fileset dir="packaging" includes="install THIRD-PARTY-NOTICES.md"/>
      <fileset dir="." includes="README.md LICENSE* bench/** docs/** examples/** grammar/**"/>
    </copy>
    <chmod dir="${dist}" includes="${programs}" perm="755"/>
  </target>

  <target name="release" depends="dist">
    <tar destfile="${project.build.directory}/${release}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${dist}" prefix="${release}" includes="${programs}" filemode="755"/>
      <tarfileset dir="${dist}" prefix="${release}" excludes="${programs}"/>
    </tar>
  </target>

  <!-- After the archive, as class data fits only this Java and this folder. -->
  <target name="class-data" depends="release">
    <exec executable="${lib}/share-classes" failonerror="true"/>
  </target>
</project>
