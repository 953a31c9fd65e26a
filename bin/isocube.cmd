@echo off
rem Starts isocube on Windows, from an unpacked archive or from a checkout that has been built.
rem JAVA_HOME picks the JVM and JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "ISOCUBE_JAVA=java"
if defined JAVA_HOME set "ISOCUBE_JAVA=%JAVA_HOME%\bin\java.exe"

set "ISOCUBE_JAR=%~dp0..\lib\isocube.jar"
if not exist "%ISOCUBE_JAR%" set "ISOCUBE_JAR=%~dp0..\symmetry-core\target\isocube.jar"
if not exist "%ISOCUBE_JAR%" goto unbuilt

rem The reasons for these options are in the launcher for Unix.
set "ISOCUBE_OPTS=-Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Dsun.misc.unsafe.memory.access=allow -XX:LoopMaxUnroll=4 -XX:MaxRecursiveInlineLevel=0 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:+UseCondCardMark"
"%ISOCUBE_JAVA%" %ISOCUBE_OPTS% %JAVA_OPTS% -jar "%ISOCUBE_JAR%" %*
exit /b %ERRORLEVEL%

:unbuilt
echo isocube: isocube.jar is missing; in a checkout, run: mvn -DskipTests package 1>&2
exit /b 1
