@echo off
rem Starts Bearing Advisor. JAVA_HOME chooses the Java, JAVA_OPTS adds options.
setlocal
set "ADVISOR_JAVA=java"
if defined JAVA_HOME set "ADVISOR_JAVA=%JAVA_HOME%\bin\java.exe"

set "ADVISOR_JAVA_VERSION=0"
for /f "tokens=3" %%v in ('call "%ADVISOR_JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do (
  for /f "delims=.-" %%m in ("%%~v") do set "ADVISOR_JAVA_VERSION=%%m"
)
if %ADVISOR_JAVA_VERSION% LSS 17 (
  echo error: install Java 17 or newer, and put it on PATH or name its folder in JAVA_HOME 1>&2
  exit /b 2
)

set "ADVISOR_LONG=-XX:FreqInlineSize=60 -XX:MaxInlineLevel=6 -XX:InlineSmallCode=500"
set "ADVISOR_TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "ADVISOR_TUNING=%ADVISOR_LONG%"
if "%~1"=="batch" set "ADVISOR_TUNING=%ADVISOR_LONG%"

"%ADVISOR_JAVA%" -Xlog:disable %ADVISOR_TUNING% %JAVA_OPTS% "-Dadvisor.home=%~dp0." -jar "%~dp0lib\advisor.jar" %*
exit /b %ERRORLEVEL%
