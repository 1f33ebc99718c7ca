@echo off
rem Every check and test, as test.sh runs them. Further arguments go to Maven.
setlocal DisableDelayedExpansion
cd /d "%~dp0.."
rem CALL reads its line twice, so the arguments are put in only the second time.
set ARGUMENTS=%*
call mvn --batch-mode --no-transfer-progress --threads 1C -Pchecks clean verify %%ARGUMENTS%%
exit /b %ERRORLEVEL%
