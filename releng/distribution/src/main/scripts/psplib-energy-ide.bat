@echo off
rem Opens the workbench, on the given files and folders or else on the examples.
call "%~dp0psplib-energy.bat" ide %*
if errorlevel 1 (pause & exit /b 1)
