@echo off
rem Starts snsim. JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM flags such as -Xmx512m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAVA=%JAVA:"=%"

rem This flag came with Java 17, so an older Java fails here as a missing one does.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto noJava

rem Java refuses two collectors, so one that the user names replaces ours.
set "COLLECTOR=-XX:+UseParallelGC"
set "GIVEN=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "GIVEN=%GIVEN:"=%"
if not "%GIVEN:GC =%"=="%GIVEN%" set "COLLECTOR="

rem Pekko and Kryo use sun.misc.Unsafe, which newer JDKs warn of. Older ones skip the flag.
rem The other flags halve the optimizing compiler's work, and keep threads from fighting over cards.
"%JAVA%" %COLLECTOR% -XX:+IgnoreUnrecognizedVMOptions -XX:+UseCondCardMark ^
  -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=8000 ^
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 ^
  --sun-misc-unsafe-memory-access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*" snsim.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo snsim: no Java 17 or later found; install one, or correct JAVA_HOME 1>&2
exit /b 1
