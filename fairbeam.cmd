@echo off
rem Runs Fairbeam on Windows, from a source checkout or an unpacked distribution. It follows the
rem script fairbeam step by step. docs\commands.md lists the environment variables.
setlocal EnableExtensions DisableDelayedExpansion
rem Java inherits every variable that is set here, so they all start with FB_.
for %%v in (FB_JAVA FB_VERSION FB_VECTOR FB_DESMOJ FB_MASTER FB_WORD FB_EXTRAS FB_BUILD FB_LAST) do set "%%v="
set "FB_HOME=%~dp0"
set "FB_COMMAND="

rem Java reads the arguments itself. Only the command and Spark's master matter here.
:nextWord
set "FB_PREVIOUS=%FB_WORD%"
set FB_WORD=%1
if not defined FB_WORD goto findJava
set "FB_WORD=:%FB_WORD:"=%"
if not defined FB_COMMAND set "FB_COMMAND=%FB_WORD%"
if "%FB_PREVIOUS%"==":--spark" set "FB_MASTER=%FB_WORD:~1%"
if "%FB_WORD:~0,9%"==":--spark=" set "FB_MASTER=%FB_WORD:~9%"
shift
goto nextWord

:findJava
set "FB_STATUS=1"
if not defined JAVA_HOME goto javaOnPath
set "FB_JAVA=%JAVA_HOME:"=%\bin\java.exe"
set "FB_CAUSE=JAVA_HOME has no bin\java.exe; point it at a JDK"
if not exist "%FB_JAVA%" goto fail
goto javaVersion
:javaOnPath
for %%j in (java.exe) do set "FB_JAVA=%%~$PATH:j"
set "FB_CAUSE=found no java; install JDK 17 or newer, or set JAVA_HOME"
if not defined FB_JAVA goto fail

:javaVersion
rem The release file gives the version without starting a JVM.
set "FB_RELEASE=%FB_JAVA:~0,-12%release"
if not exist "%FB_RELEASE%" goto askJava
set "FB_MODULES=none"
for /f "usebackq tokens=1,2 delims==" %%a in ("%FB_RELEASE%") do if "%%a"=="JAVA_VERSION" set "FB_VERSION=%%~b"
for /f "usebackq tokens=1,2 delims==" %%a in ("%FB_RELEASE%") do if "%%a"=="MODULES" set "FB_MODULES=%%~b"
if not "%FB_MODULES:jdk.incubator.vector=%"=="%FB_MODULES%" set "FB_VECTOR=yes"
goto checkJava
:askJava
for /f "tokens=1,2 delims=@" %%a in ('call "%FB_JAVA%" --list-modules') do if "%%a"=="java.base" set "FB_VERSION=%%b"
for /f "tokens=1,2 delims=@" %%a in ('call "%FB_JAVA%" --list-modules') do if "%%a"=="jdk.incubator.vector" set "FB_VECTOR=yes"
:checkJava
set "FB_CAUSE=this Java is older than Java 17; set JAVA_HOME to a newer JDK"
if not defined FB_VERSION goto fail
for /f "delims=.-+" %%f in ("%FB_VERSION%") do set "FB_FEATURE=%%f"
if %FB_FEATURE% LSS 17 goto fail

set "FB_STATUS=2"
set "FB_KERNEL=vector"
if defined FAIRBEAM_KERNEL set "FB_KERNEL=%FAIRBEAM_KERNEL%"
set "FB_CAUSE=set FAIRBEAM_KERNEL to vector or scalar"
if not "%FB_KERNEL%"=="vector" if not "%FB_KERNEL%"=="scalar" goto fail

set "FB_INSTALLED=%USERPROFILE%\.m2\repository\desmoj\desmoj\2.5.1e\desmoj-2.5.1e.jar"
if not defined DESMOJ_JAR if exist "%FB_INSTALLED%" set "DESMOJ_JAR=%FB_INSTALLED%"
if not defined DESMOJ_JAR goto findSpark
rem Maven needs the absolute path.
for %%j in ("%DESMOJ_JAR:"=%") do set "DESMOJ_JAR=%%~fj"
set "FB_CAUSE=DESMOJ_JAR names no file; set it to the path of desmoj-2.5.1e-bin.jar, or unset it to run on SSJ"
if not exist "%DESMOJ_JAR%" goto fail
set "FB_EXTRAS=ris-desmoj"

:findSpark
if not defined FB_MASTER goto findJars
set "FB_CAUSE=--spark needs SPARK_HOME to name an installation of Spark 4"
if not defined SPARK_HOME goto fail
set "SPARK_HOME=%SPARK_HOME:"=%"
if not exist "%SPARK_HOME%\jars\spark-core_2.13-4*.jar" goto fail
set "FB_LAST=;%SPARK_HOME%\jars\*"
set "FB_EXTRAS=%FB_EXTRAS% ris-spark"
if "%FB_MASTER:~0,5%"=="local" if not defined SPARK_LOCAL_IP set "SPARK_LOCAL_IP=127.0.0.1"

:findJars
set "FB_LIB=%FB_HOME%lib"
if not exist "%FB_HOME%pom.xml" goto addDesmoj
for /f %%b in ('call "%FB_JAVA%" "%FB_HOME%scripts\BuildJars.java" "%FB_HOME%." %FB_EXTRAS%') do set "FB_BUILD=%%b"
if not defined FB_BUILD exit /b 1
set "FB_LIB=%FB_HOME%target\launcher\%FB_BUILD%"

:addDesmoj
rem DESMO-J's jar bundles an old Guava and Xerces, so it goes last of all.
if not defined DESMOJ_JAR goto chooseFlags
if exist "%FB_LIB%\desmoj" set "FB_DESMOJ=-desmoj"
if defined FB_DESMOJ set "FB_LAST=%FB_LAST%;%FB_LIB%\desmoj\*;%DESMOJ_JAR%"
if not defined FB_DESMOJ echo fairbeam: this distribution was built without DESMO-J, so it runs on SSJ 1>&2

:chooseFlags
rem OpenJ9 has neither HotSpot's options nor its archives of classes.
set "FB_HOTSPOT=yes"
if exist "%FB_JAVA:~0,-8%j9vm" set "FB_HOTSPOT="
rem By default HotSpot writes its warnings to stdout, among the results or the answers of serve.
set "FB_FLAGS="
if defined FB_HOTSPOT set "FB_FLAGS=-XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:all=off -Xlog:all=warning:stderr"
rem Where it is known to work, Fairbeam loads the Vector API itself, which avoids a warning.
set "FB_LOAD=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Dfairbeam.loadVectorModule=true"
if %FB_FEATURE% GTR 25 set "FB_LOAD=--add-modules=jdk.incubator.vector"
if defined FB_MASTER set "FB_LOAD=--add-modules=jdk.incubator.vector"
if defined FB_VECTOR if "%FB_KERNEL%"=="vector" set "FB_FLAGS=%FB_FLAGS% %FB_LOAD%"

rem The options are HotSpot's, and a later one may not know them.
set "FB_TUNING="
if defined FB_HOTSPOT if %FB_FEATURE% LEQ 25 set FB_TUNING=-XX:+IgnoreUnrecognizedVMOptions "@%FB_HOME%config\jvm.options"

set "FB_GC=-XX:+UseSerialGC"
for %%c in (compare paper) do if "%FB_COMMAND%"==":%%c" set "FB_GC=-XX:+UseParallelGC"
set FB_OPTIONS=: %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% :
set "FB_OPTIONS=%FB_OPTIONS:"=%"
rem Java refuses two collectors, and every collector's flag ends in GC.
if defined FB_HOTSPOT if "%FB_OPTIONS:GC =%"=="%FB_OPTIONS%" set "FB_FLAGS=%FB_FLAGS% %FB_GC%"
if %FB_FEATURE% GEQ 24 set "FB_FLAGS=%FB_FLAGS% --sun-misc-unsafe-memory-access=allow"

set "FB_SHARED="
if not defined FB_MASTER goto train
set "FB_FLAGS=%FB_FLAGS% --enable-native-access=ALL-UNNAMED -Dio.netty.tryReflectionSetAccessible=true"
for %%p in (java.lang java.lang.invoke java.nio java.util sun.nio.ch jdk.internal.ref) do call :open %%p
goto run

:train
rem Records the classes that a run loads, which lets later starts skip that work. Only the start
rem that makes the folder does so.
if not defined FB_HOTSPOT goto run
set "FB_CLASSES=%FB_LIB%\classes-%FB_VERSION%-%FB_KERNEL%%FB_DESMOJ%"
if exist "%FB_CLASSES%" goto share
mkdir "%FB_CLASSES%" 2>nul
if errorlevel 1 goto share
"%FB_JAVA%" "-XX:ArchiveClassesAtExit=%FB_CLASSES%\new.jsa" %FB_FLAGS% -cp "%FB_LIB%\*%FB_LAST%" org.fairbeam.cli.Main run "%FB_HOME%sim-examples\scenarios\drive-by.yaml" --set duration=1s --out "%FB_CLASSES%\run" >nul 2>nul <nul
if exist "%FB_CLASSES%\new.jsa" ren "%FB_CLASSES%\new.jsa" classes.jsa
rmdir /s /q "%FB_CLASSES%\run" 2>nul
:share
if exist "%FB_CLASSES%\classes.jsa" set FB_SHARED="-XX:SharedArchiveFile=%FB_CLASSES%\classes.jsa" "-Xlog:cds*=off:stderr"

:run
"%FB_JAVA%" %FB_TUNING% %FB_FLAGS% %FB_SHARED% %JAVA_OPTS% -cp "%FB_LIB%\*%FB_LAST%" org.fairbeam.cli.Main %*
exit /b %ERRORLEVEL%

:open
set "FB_FLAGS=%FB_FLAGS% --add-opens=java.base/%1=ALL-UNNAMED"
exit /b

:fail
echo fairbeam: %FB_CAUSE% 1>&2
exit /b %FB_STATUS%
