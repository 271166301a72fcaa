@echo off
rem Starts snsim. JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM flags such as -Xmx512m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Pekko and Kryo use sun.misc.Unsafe, which newer JDKs warn of. Older ones skip the flag.
"%JAVA%" -XX:+UseParallelGC -XX:+IgnoreUnrecognizedVMOptions ^
  --sun-misc-unsafe-memory-access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*" snsim.runner.Main %*
exit /b %ERRORLEVEL%
