@echo off
rem The PSPLIB-ENERGY command line. It needs Java 17 or later; JAVA_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto nojava) else (where /q java || goto nojava)
"%JAVA%" %JAVA_OPTS% --enable-native-access=ALL-UNNAMED "-Dpsplib.ide=%~dp0eclipse" -cp "@CLASSPATH@" org.psplib.energy.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo psplib-energy: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 1
