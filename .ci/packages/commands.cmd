@rem Makes `workbench` known in this terminal. The Start menu's entry for the commands runs it.
@set "PATH=%~dp0;%PATH%"
@workbench --help
