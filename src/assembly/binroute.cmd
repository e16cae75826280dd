@echo off
rem Runs binroute from its unpacked archive. JAVA_HOME picks the Java; BINROUTE_JAVA_OPTS adds JVM flags.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --add-modules=jdk.incubator.vector -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=70 %BINROUTE_JAVA_OPTS% -cp "%~dp0lib\core\*;%~dp0lib\extra\*" org.binroute.cli.Main %*
exit /b %ERRORLEVEL%
