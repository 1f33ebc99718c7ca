@echo off
rem Runs the command line from a checkout, and first builds what is missing or stale.
rem JAVA_HOME chooses the JDK; JAVA_OPTS adds options, such as -Xmx4g.
setlocal DisableDelayedExpansion
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto chosen
rem JAVA_HOME is often set with quotes around it.
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
:chosen
if not defined JAVA goto nojava
if not exist "%JAVA%" goto nojava
rem The dot keeps the folder's last backslash from escaping the quote.
"%JAVA%" -XX:TieredStopAtLevel=1 "%~dp0releng\windows\BuildIfStale.java" "%~dp0." %1
if errorlevel 1 exit /b 1
"%JAVA%" %JAVA_OPTS% "@%~dp0target\launcher\windows\java.args" org.psplib.energy.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo psplib-energy: error: Java was not found. Install JDK 17 or newer, or set JAVA_HOME. 1>&2
exit /b 1
