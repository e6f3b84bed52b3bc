@echo off
rem Starts Fedevs. JAVA_HOME chooses the JDK, and FEDEVS_JAVA_OPTS adds or overrides JVM flags.
setlocal
set "class_path=%~dp0..\lib\*"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"

rem An RTI's jars go on the application class path, where RTIs expect to be.
set "rti=%RTI_HOME%"
:next_argument
if [%1]==[] goto arguments_read
if "%~1"=="--rti-home" set "rti=%~2"
shift
goto next_argument
:arguments_read
if defined rti set "class_path=%class_path%;%rti%\lib\*;%rti%\*"

rem Events die young, and a young generation that stays in the processor's cache makes them cheap.
set "memory=-XX:+UseSerialGC -Xmn32m"
set "chosen=.%FEDEVS_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "chosen=%chosen:"=%"
if not "%chosen:GC=%"=="%chosen%" set "memory="

"%java%" %memory% -XX:InitialRAMPercentage=12 -XX:MaxRAMPercentage=50 -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr %FEDEVS_JAVA_OPTS% -Djava.net.preferIPv4Stack=true -cp "%class_path%" org.fedevs.cli.Main %*
exit /b %ERRORLEVEL%
