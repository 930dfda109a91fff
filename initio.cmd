@echo off
rem Starts Jmol with the plugin, or runs a command. In a clone, builds the product first if need be.
setlocal
set "here=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
set "product=%here%."
if not exist "%here%pom.xml" goto built

set "product=%here%manifest\distribution\target\initio"
if not exist "%product%.zip" goto build
rem The zip is the last thing that a build writes, so its date is the product's.
powershell -NoProfile -Command "Set-Location -LiteralPath $env:here; $built = (Get-Item -LiteralPath ($env:product + '.zip')).LastWriteTime; exit [int][bool](@(Get-Item pom.xml) + @(Get-ChildItem engine, plugin, manifest -Recurse -File) | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName.Substring($env:here.Length) -notmatch '\\(target|test)\\' })" <nul
if not errorlevel 1 goto built
:build
echo Building Initio; the first time takes a few minutes... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip=true -f "%here%pom.xml" -pl manifest/distribution -am package 1>&2
if not errorlevel 1 goto built
echo initio: The build failed. It needs Maven and a JDK, version 17 or later. 1>&2
exit /b 1

:built
set "lib=%product%\lib"
set "command=%~1"
set "heap="
rem --memory bounds the heap. cmd splits --memory=512m at the equals sign, so one test serves both forms.
:scan
if "%~1"=="" goto run
if not "%~1"=="--memory" goto next
echo(%~2| findstr /r /i /x "[1-9][0-9][0-9][0-9]*m [7-9][0-9]m 6[4-9]m [1-9]g [1-9][0-9]g [1-9][0-9][0-9]g" >nul && set "heap=-Xmx%~2"
:next
shift
goto scan

:run
if "%command%"=="" goto editor
if "%command%"=="open" goto editor
"%java%" "@%lib%\jvm.options" %heap% -cp "%lib%\cli\*" org.initio.cli.Main %*
exit /b %errorlevel%

:editor
"%java%" "@%lib%\jvm.options" %heap% -jar "%lib%\editor\initio-launcher.jar" %*
exit /b %errorlevel%
