; SPDX-License-Identifier: GPL-3.0-or-later
; Installs for one user, so it needs no administrator. package.cmake defines VERSION, HERE, STAGE and OUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
!include "${HERE}/brand.nsh"
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\PBStudio"
!define PROJECT_CLASS "PBStudio.Project"
!define SHORTCUT "$SMPROGRAMS\${FILE_NAME}.lnk"

Name "${NAME}"
BrandingText "${VENDOR}"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\${FILE_NAME}"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!define MUI_ICON "${HERE}/pbstudio.ico"
!define MUI_UNICON "${HERE}/pbstudio.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\pbstudio.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
; The user's Windows language chooses between them.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese

LangString ProjectFile ${LANG_ENGLISH} "${NAME} project"
LangString ProjectFile ${LANG_SIMPCHINESE} "${NAME} 项目"
LangString StillRunning ${LANG_ENGLISH} "${NAME} is still running. Close it, and try again."
LangString StillRunning ${LANG_SIMPCHINESE} "${NAME} 仍在运行。请关闭后重试。"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "${NAME}"
VIAddVersionKey /LANG=0 CompanyName "${VENDOR}"
VIAddVersionKey /LANG=0 FileDescription "${NAME}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GPL-3.0-or-later"

; A DLL in use cannot be opened for writing. Without this check, half of the old version would stay.
!macro RequireClosed FOLDER
    ${DoWhile} ${FileExists} "${FOLDER}\Qt6Core.dll"
        ClearErrors
        FileOpen $1 "${FOLDER}\Qt6Core.dll" a
        ${IfNot} ${Errors}
            FileClose $1
            ${ExitDo}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Abort
        ${EndIf}
    ${Loop}
!macroend

!macro RefreshFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

Section
    ; An older version removes itself first, so that none of its files stay.
    ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InstallLocation
    ${If} $0 != ""
    ${AndIf} ${FileExists} "$0\uninstall.exe"
        !insertmacro RequireClosed $0
        ExecWait '"$0\uninstall.exe" /S _?=$0'
        Delete "$0\uninstall.exe"
        RMDir $0
    ${EndIf}

    SetOutPath $INSTDIR
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "${SHORTCUT}" "$INSTDIR\pbstudio.exe"

    WriteRegStr HKCU "Software\Classes\.pbproj" "" "${PROJECT_CLASS}"
    WriteRegStr HKCU "Software\Classes\${PROJECT_CLASS}" "" "$(ProjectFile)"
    WriteRegStr HKCU "Software\Classes\${PROJECT_CLASS}\DefaultIcon" "" '"$INSTDIR\pbstudio.exe",0'
    WriteRegStr HKCU "Software\Classes\${PROJECT_CLASS}\shell\open\command" "" '"$INSTDIR\pbstudio.exe" "%1"'
    !insertmacro RefreshFileTypes

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${NAME}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\pbstudio.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "${VENDOR}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; The catalog, settings and remembered downloads in the user's data folder stay.
Section Uninstall
    !insertmacro RequireClosed $INSTDIR
    Delete "${SHORTCUT}"
    ReadRegStr $0 HKCU "Software\Classes\.pbproj" ""
    ${If} $0 == "${PROJECT_CLASS}"
        DeleteRegKey HKCU "Software\Classes\.pbproj"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\${PROJECT_CLASS}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !insertmacro RefreshFileTypes
    !include "${HERE}/removals.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
SectionEnd
