@echo off
rem Every check and test, as test.sh runs them. Further arguments go to Maven.
setlocal
cd /d "%~dp0.."
call mvn --batch-mode --no-transfer-progress -Pchecks clean verify %*
exit /b %ERRORLEVEL%
