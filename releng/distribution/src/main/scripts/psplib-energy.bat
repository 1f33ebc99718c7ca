@echo off
rem The PSPLIB-ENERGY command line. It needs Java 17 or later; JAVA_OPTS holds options for Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto chosen
rem JAVA_HOME is often set with quotes around it.
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
:chosen
if not defined JAVA goto nojava
if not exist "%JAVA%" goto nojava
rem Loops are compiled sooner than by default, and the optimising compiler starts later and leaves the cores to the solver.
set "TIER3=-XX:Tier3BackEdgeThreshold=20000"
set "TIER4=-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
"%JAVA%" %TIER3% %TIER4% %JAVA_OPTS% --enable-native-access=ALL-UNNAMED "-Dpsplib.ide=%~dp0eclipse" -cp "@CLASSPATH@" org.psplib.energy.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo psplib-energy: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 1
