@echo off
rem Runs Fairbeam from an unpacked distribution. docs\commands.md lists the environment variables.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto noJava
if not defined JAVA_HOME (where java >nul 2>nul || goto noJava)

set "FLAGS=--add-modules=jdk.incubator.vector"
if /i "%FAIRBEAM_KERNEL%"=="scalar" set "FLAGS="

set "JARS=%~dp0lib\*"
if defined DESMOJ_JAR set "JARS=%JARS%;%~dp0lib\desmoj\*;%DESMOJ_JAR:"=%"

"%JAVA%" %FLAGS% %JAVA_OPTS% -cp "%JARS%" org.fairbeam.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo fairbeam: found no java; install JDK 17 or newer, or point JAVA_HOME at one 1>&2
exit /b 1
