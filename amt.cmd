@echo off
rem Runs AMT Transcriber from this checkout, and builds it first if the sources have changed.
rem AMT_JSYN=1 adds the JSyn back end.
setlocal
set "AMT_ROOT=%~dp0"
set "AMT_WORK=%~dp0app\target\quick"
set "AMT_STAMP=%AMT_WORK%\dist\built"
set "AMT_PROFILE="
if defined AMT_JSYN set "AMT_STAMP=%AMT_STAMP%-with-jsyn"
if defined AMT_JSYN set "AMT_PROFILE=-Pjsyn"
if not exist "%AMT_STAMP%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:AMT_ROOT; $built = (Get-Item -LiteralPath $env:AMT_STAMP).LastWriteTime; $files = @(Get-Item pom.xml, */pom.xml) + @(Get-Item */src/main, app/src/dist | Get-ChildItem -Recurse); if ($files | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
where /q mvn || goto nomaven
echo amt: building; the first time takes a minute or two 1>&2
if exist "%AMT_WORK%\dist" rmdir /s /q "%AMT_WORK%\dist"
pushd "%AMT_ROOT%"
call mvn -B -q -Dquick %AMT_PROFILE% -pl app -am package 1>&2
set "AMT_STATUS=%ERRORLEVEL%"
popd
if not "%AMT_STATUS%"=="0" exit /b 1
echo built>"%AMT_STAMP%"

:run
for /d %%D in ("%AMT_WORK%\dist\amt-*") do set "AMT_HOME=%%~fD\%%~nxD"
"%AMT_HOME%\bin\amt.cmd" %*

:nomaven
echo amt: the first run builds the program, which needs Maven and a JDK, 17 or later 1>&2
exit /b 1
