@echo off
rem Runs binroute from its unpacked archive. JAVA_HOME picks the Java; BINROUTE_JAVA_OPTS adds JVM flags.
setlocal
set "JAVA=java"
if not defined JAVA_HOME goto flags
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto flags
echo binroute: cannot find "%JAVA%": install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 70

:flags
rem Java refuses to start with two collectors, so ours gives way to one that the user names.
set "COLLECTOR=-XX:+UseSerialGC -Xmn96m"
set USER_FLAGS=- %BINROUTE_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "USER_FLAGS=%USER_FLAGS:"=%"
set "OTHERS=%USER_FLAGS:+UseSerialGC=%"
set "OTHERS=%OTHERS:+UseParallelGC=%"
set "OTHERS=%OTHERS:+UseG1GC=%"
set "OTHERS=%OTHERS:+UseZGC=%"
set "OTHERS=%OTHERS:+UseShenandoahGC=%"
set "OTHERS=%OTHERS:+UseEpsilonGC=%"
if not "%OTHERS%"=="%USER_FLAGS%" set "COLLECTOR="

"%JAVA%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED %COLLECTOR% -XX:-UsePerfData -XX:MaxRAMPercentage=70 %BINROUTE_JAVA_OPTS% -cp "%~dp0lib\core\*;%~dp0lib\extra\*" org.binroute.cli.Main %*
exit /b %ERRORLEVEL%
