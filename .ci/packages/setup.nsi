; The installer for Windows. `.ci/package` defines VERSION, BUILD, KILOBYTES and OUT, and writes
; BUILD/remove.nsh, which names every file of the program.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
; Quick to build and to install, and small enough.
SetCompressor zlib

!include MUI2.nsh
!include WinVer.nsh

!define NAME "Philologist's workbench"
!define FRENCH_NAME "L’établi du philologue"
!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\philologists-workbench"
!define WINDOW "$INSTDIR\workbench-window.exe"

Name "$(Title)"
OutFile "${OUT}"
BrandingText "$(Title) ${VERSION}"
; Not the folder of the workspaces, which is $LOCALAPPDATA\philologists-workbench.
InstallDir "$LOCALAPPDATA\Programs\philologists-workbench"
InstallDirRegKey HKCU "${KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "${NAME}"
VIAddVersionKey /LANG=0 FileDescription "${NAME}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence; the Latin models under CC BY-NC-SA 4.0"

!define MUI_ICON "${BUILD}/workbench.ico"
!define MUI_UNICON "${BUILD}/workbench.ico"
!define MUI_WELCOMEPAGE_TITLE "$(Title)"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "$(Title)"
!define MUI_FINISHPAGE_TEXT "$(Installed)"
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_TEXT "$(OpenNow)"
!define MUI_FINISHPAGE_RUN_FUNCTION OpenWindow
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(WorkIsKept)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French

!macro Say id english french
    LangString ${id} ${LANG_ENGLISH} "${english}"
    LangString ${id} ${LANG_FRENCH} "${french}"
!macroend
!insertmacro Say Title "${NAME}" "${FRENCH_NAME}"
!insertmacro Say Commands "${NAME} (commands)" "${FRENCH_NAME} (commandes)"
!insertmacro Say Welcome \
    "This installs the workbench for you alone. It needs no administrator.$\n$\nIf you already have the workbench, your texts and decisions are kept.$\n$\nThe program is free. Its Latin models may not be used commercially (CC BY-NC-SA 4.0)." \
    "Le programme sera installé pour vous uniquement, sans droits d’administrateur.$\n$\nSi vous l’avez déjà, vos textes et vos décisions sont conservés.$\n$\nIl est gratuit. Ses modèles du latin excluent l’usage commercial (CC BY-NC-SA 4.0)."
!insertmacro Say Installed \
    "The workbench is installed. You will find it in the Start menu." \
    "Le programme est installé. Vous le trouverez dans le menu Démarrer."
!insertmacro Say OpenNow "Open it now" "L’ouvrir maintenant"
!insertmacro Say WorkIsKept \
    "This removes the program. Your workspaces, with your texts and decisions, are kept." \
    "Le programme sera supprimé. Vos espaces de travail, avec vos textes et vos décisions, sont conservés."
!insertmacro Say StillOpen \
    "The workbench is open. Close it, then try again." \
    "Le programme est ouvert. Fermez-le, puis recommencez."
!insertmacro Say TooOld \
    "The workbench needs Windows 10 or later." \
    "Ce programme demande Windows 10 ou une version ultérieure."

; Windows lets nobody write to a program that is running.
!macro WaitUntilClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

Function .onInit
    ${IfNot} ${AtLeastWin10}
        MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Function OpenWindow
    SetOutPath "$DOCUMENTS"
    Exec '"${WINDOW}"'
FunctionEnd

Section
    !insertmacro WaitUntilClosed "${WINDOW}"
    !insertmacro WaitUntilClosed "$INSTDIR\workbench.exe"
    ; A table that an earlier version left behind would be read with this version's.
    ${If} ${FileExists} "${WINDOW}"
    ${AndIf} ${FileExists} "$INSTDIR\uninstall.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${BUILD}/philologists-workbench/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    SetOutPath "$DOCUMENTS" ; where the shortcuts start
    CreateShortcut "$SMPROGRAMS\$(Title).lnk" "${WINDOW}"
    CreateShortcut "$SMPROGRAMS\$(Commands).lnk" "$SYSDIR\cmd.exe" '/k call "$INSTDIR\commands.cmd"'

    WriteRegStr HKCU "${KEY}" DisplayName "$(Title)"
    WriteRegStr HKCU "${KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${KEY}" DisplayIcon "${WINDOW}"
    WriteRegStr HKCU "${KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${KEY}" EstimatedSize ${KILOBYTES}
    WriteRegDWORD HKCU "${KEY}" NoModify 1
    WriteRegDWORD HKCU "${KEY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro WaitUntilClosed "${WINDOW}"
    !insertmacro WaitUntilClosed "$INSTDIR\workbench.exe"
    ; File by file, so that even a workspace that was put among them stays.
    !include "${BUILD}/remove.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\${NAME}.lnk"
    Delete "$SMPROGRAMS\${NAME} (commands).lnk"
    Delete "$SMPROGRAMS\${FRENCH_NAME}.lnk"
    Delete "$SMPROGRAMS\${FRENCH_NAME} (commandes).lnk"
    DeleteRegKey HKCU "${KEY}"
SectionEnd
