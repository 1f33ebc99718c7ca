<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the plug-in and its test fragment as directory bundles. Maven calls this at "package". -->
<project name="bundle" default="all">
  <target name="all" depends="plug-in, tests"/>

  <target name="plug-in">
    <delete dir="${bundle}" quiet="true"/>
    <copy todir="${bundle}">
      <fileset dir="${project.build.outputDirectory}"/>
    </copy>
    <copy todir="${bundle}/examples">
      <fileset dir="../examples" excludes="**/.*, **/.*/**, **/src-gen/**"/>
    </copy>
    <copy todir="${bundle}/manual">
      <fileset dir=".." includes="README.md, CONTRIBUTING.md, docs/**"/>
    </copy>
    <!-- OR-Tools' native libraries go in one fragment for each platform. -->
    <copy todir="${bundle}/lib" flatten="true">
      <restrict>
        <path path="${embedded.jars}"/>
        <not xmlns="antlib:org.apache.tools.ant.types.resources.selectors">
          <name regex="ortools-(linux|darwin|win32)-"/>
        </not>
      </restrict>
    </copy>
    <concat destfile="${bundle}/plugin.xml" encoding="UTF-8" outputencoding="UTF-8">
      <header filtering="false">&lt;?xml version="1.0" encoding="UTF-8"?>&#10;&lt;?eclipse version="3.4"?>&#10;&lt;plugin>&#10;</header>
      <sort>
        <fileset dir="src/main/plugin" includes="*.xml"/>
      </sort>
      <footer filtering="false">&lt;/plugin>&#10;</footer>
    </concat>
    <xmlvalidate file="${bundle}/plugin.xml" lenient="true"/>
    <!-- The jars left out serve the child process alone; the plug-in gets those classes from the platform. -->
    <pathconvert property="bundle.jars" pathsep=",">
      <fileset dir="${bundle}/lib" excludes="org.eclipse.osgi*, org.eclipse.equinox*, org.eclipse.core.*, jna*"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="lib/*"/>
      </chainedmapper>
    </pathconvert>
    <copy file="src/main/bundle/MANIFEST.MF" todir="${bundle}/META-INF"/>
    <manifest file="${bundle}/META-INF/MANIFEST.MF" mode="update">
      <attribute name="Bundle-Version" value="${project.version}"/>
      <attribute name="Bundle-ClassPath" value=".,${bundle.jars}"/>
    </manifest>
  </target>

  <!-- A fragment shares the plug-in's class loader, so tests see its private Xtext and its package-private classes. -->
  <target name="tests">
    <delete dir="${test.bundle}" quiet="true"/>
    <copy todir="${test.bundle}">
      <fileset dir="${project.build.testOutputDirectory}" erroronmissingdir="false"/>
    </copy>
    <copy todir="${test.bundle}/test-lib" flatten="true">
      <restrict>
        <path refid="maven.test.classpath"/>
        <name xmlns="antlib:org.apache.tools.ant.types.resources.selectors"
              regex="(junit|assertj|byte-buddy|opentest4j|apiguardian)[^/\\]*\.jar$"/>
      </restrict>
    </copy>
    <pathconvert property="test.jars" pathsep=",">
      <fileset dir="${test.bundle}/test-lib"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="test-lib/*"/>
      </chainedmapper>
    </pathconvert>
    <mkdir dir="${test.bundle}/META-INF"/>
    <manifest file="${test.bundle}/META-INF/MANIFEST.MF">
      <attribute name="Bundle-ManifestVersion" value="2"/>
      <attribute name="Bundle-SymbolicName" value="org.psplib.energy.dsl.ui.tests;singleton:=true"/>
      <attribute name="Bundle-Version" value="${project.version}"/>
      <attribute name="Fragment-Host" value="org.psplib.energy.dsl.ui"/>
      <attribute name="Bundle-ClassPath" value=".,${test.jars}"/>
      <attribute name="Eclipse-BundleShape" value="dir"/>
    </manifest>
  </target>
</project>
