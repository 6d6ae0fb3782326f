@echo off
rem Starts AMT Transcriber. JAVA_HOME picks the Java; AMT_JAVA_OPTS adds options for it.
rem A name may hold an exclamation mark, and a folder of recordings a program called java.
setlocal DisableDelayedExpansion
set "NoDefaultCurrentDirectoryInExePath=1"
set "AMT_JAVA=java"
if defined JAVA_HOME set "AMT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%AMT_JAVA%" goto run
where /q java && set "AMT_JAVA=java" && goto run
echo amt: Java 17 or later is needed; put it on the PATH, or set JAVA_HOME 1>&2
exit /b 1

:run
set "AMT_STUDIO="
if "%~1"=="studio" set AMT_STUDIO="@%~dp0studio.options"
"%AMT_JAVA%" "@%~dp0java.options" %AMT_STUDIO% %AMT_JAVA_OPTS% -jar "%~dp0..\lib\amt.jar" %*
exit /b %ERRORLEVEL%
