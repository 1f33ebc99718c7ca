@echo off
rem Opens the workbench, on the given files and folders or else on the examples.
setlocal DisableDelayedExpansion
rem CALL reads its line twice, which would spoil a path with a percent sign or a caret. These are put in only the second time.
set LAUNCHER="%~dp0psplib-energy.bat"
set ARGUMENTS=%*
call %%LAUNCHER%% ide %%ARGUMENTS%%
if errorlevel 1 (pause & exit /b 1)
