@echo off
rem Runs AMT Transcriber from this checkout, and builds it first if the sources have changed.
rem --synth jsyn, or AMT_JSYN=1, runs a second build that has the JSyn back end.
setlocal DisableDelayedExpansion
set "NoDefaultCurrentDirectoryInExePath=1"
set "AMT_ROOT=%~dp0"
set "AMT_WORK=%~dp0app\target\quick"

rem The arguments are searched as a variable's text, which is never read as a command.
set AMT_WORDS=amt %*
set AMT_WORDS| "%SystemRoot%\System32\find.exe" "--synth jsyn" >nul
if not errorlevel 1 set "AMT_JSYN=1"
set AMT_WORDS| "%SystemRoot%\System32\find.exe" "--synth=jsyn" >nul
if not errorlevel 1 set "AMT_JSYN=1"

set "AMT_DIST=dist"
set "AMT_PROFILE="
if defined AMT_JSYN set "AMT_DIST=dist-jsyn"
if defined AMT_JSYN set "AMT_PROFILE=-Pjsyn"
set "AMT_STAMP=%AMT_WORK%\%AMT_DIST%\built"
if not exist "%AMT_STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:AMT_ROOT; $built = (Get-Item -LiteralPath $env:AMT_STAMP).LastWriteTime; $files = @(Get-Item pom.xml, */pom.xml) + @(Get-Item */src/main, app/src/dist | Get-ChildItem -Recurse); if ($files | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
where /q mvn || goto nomaven
echo amt: building; the first time takes a minute or two 1>&2
if exist "%AMT_WORK%\%AMT_DIST%" rmdir /s /q "%AMT_WORK%\%AMT_DIST%"
if not exist "%AMT_WORK%" mkdir "%AMT_WORK%"
pushd "%AMT_ROOT%"
call mvn -B -q -Dquick %AMT_PROFILE% "-Ddistribution.folder=%AMT_DIST%" -pl app -am package >"%AMT_WORK%\build.log" 2>&1
set "AMT_STATUS=%ERRORLEVEL%"
popd
if not "%AMT_STATUS%"=="0" goto failed
echo built>"%AMT_STAMP%"

:run
pushd "%AMT_WORK%\%AMT_DIST%"
for /d %%D in (amt-*) do set "AMT_NAME=%%D"
popd
"%AMT_WORK%\%AMT_DIST%\%AMT_NAME%\%AMT_NAME%\bin\amt.cmd" %*

:failed
set "AMT_CAUSE=%AMT_WORK%\build.log"
findstr /r "ERROR.*com.github.philburk:jsyn" "%AMT_CAUSE%" >nul && set "AMT_CAUSE=%AMT_ROOT%synth-jsyn\unavailable.txt"
type "%AMT_CAUSE%" 1>&2
exit /b 1

:nomaven
echo amt: the first run builds the program, which needs Maven and a JDK, 17 or later 1>&2
exit /b 1
