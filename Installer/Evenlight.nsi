; The Paint.NET plugin's setup program. build.ps1 defines VERSION, PLUGIN (the packaged folder) and OUTPUT.
;
;   /S          install silently
;   /ALLUSERS   install into classic Paint.NET's own folder; needs administrator rights
;   /D=<path>   Paint.NET's folder, an Effects folder or the plugin's own; last, and without quotes

; Debian's NSIS has a 64-bit target. The Windows release has only the 32-bit one, which works as well.
!if /FileExists "${NSISDIR}/Stubs/zlib-amd64-unicode"
  Target amd64-unicode
!else
  Unicode true
!endif

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Evenlight"
!define USER_FOLDER "$DOCUMENTS\paint.net App Files\Effects\Evenlight"
!define EXIT_IN_USE 3
!define EXIT_NOT_WRITABLE 4

Name "Evenlight for Paint.NET"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
AllowSkipFiles off

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "Evenlight"
VIAddVersionKey FileDescription "Evenlight setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "Evenlight contributors"

!define MUI_DIRECTORYPAGE_TEXT_TOP "Evenlight needs Paint.NET 5.1 or later.$\n$\nThe suggested folder serves both the classic and the Microsoft Store editions, and needs no administrator rights.$\n$\nFor portable Paint.NET, choose the folder that holds paintdotnet.exe."
!define MUI_FINISHPAGE_TEXT "Restart Paint.NET, then look under Effects > Enhance."
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Stop CODE MESSAGE
  MessageBox MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel ${CODE}
  Quit
!macroend

; Checks before any file changes, so that a refusal leaves the installed version whole.
!macro RequireFree NAME
  ${DoWhile} ${FileExists} "$INSTDIR\${NAME}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${NAME}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Evenlight's files are in use. Close Paint.NET, then choose Retry." /SD IDCANCEL IDRETRY`
      SetErrorLevel ${EXIT_IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro RequireAccess
  ClearErrors
  CreateDirectory "$INSTDIR"
  FileOpen $0 "$INSTDIR\Evenlight.probe" w
  ${If} ${Errors}
    !insertmacro Stop ${EXIT_NOT_WRITABLE} "$INSTDIR cannot be written. Run this program as administrator."
  ${EndIf}
  FileClose $0
  Delete "$INSTDIR\Evenlight.probe"
  !insertmacro RequireFree Evenlight.PaintDotNet.dll
  !insertmacro RequireFree Evenlight.Core.dll
!macroend

Function .onInit
  SetRegView 64
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 /ALLUSERS $1
  ${IfNot} ${Errors}
    SetShellVarContext all
    ReadRegStr $1 HKLM "Software\paint.net" TARGETDIR
    ${IfThen} $1 == "" ${|} StrCpy $1 "$PROGRAMFILES64\paint.net" ${|}
    StrCpy $1 "$1\Effects\Evenlight"
  ${Else}
    StrCpy $1 "${USER_FOLDER}"
  ${EndIf}

  ; /D comes first, then the place of an earlier install.
  ${IfThen} $INSTDIR == "" ${|} ReadRegStr $INSTDIR SHCTX "${UNINSTALL_KEY}" InstallLocation ${|}
  ${IfThen} $INSTDIR == "" ${|} StrCpy $INSTDIR $1 ${|}
FunctionEnd

Section
  ${GetFileName} $INSTDIR $0
  ${If} ${FileExists} "$INSTDIR\paintdotnet.exe"
    StrCpy $INSTDIR "$INSTDIR\Effects\Evenlight"
  ${ElseIf} $0 == "Effects"
    StrCpy $INSTDIR "$INSTDIR\Evenlight"
  ${EndIf}

  !insertmacro RequireAccess
  SetOutPath $INSTDIR
  File "${PLUGIN}\*"
  WriteUninstaller "$INSTDIR\Uninstall.exe"

  WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayName "$(^Name)"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" Publisher "Evenlight contributors"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" InstallLocation $INSTDIR
  WriteRegStr SHCTX "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr SHCTX "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; The entry may belong to a copy in another folder.
!macro Unregister ROOT
  ReadRegStr $0 ${ROOT} "${UNINSTALL_KEY}" InstallLocation
  ${IfThen} $0 == $INSTDIR ${|} DeleteRegKey ${ROOT} "${UNINSTALL_KEY}" ${|}
!macroend

Section Uninstall
  SetRegView 64
  !insertmacro RequireAccess
  Delete "$INSTDIR\Evenlight.PaintDotNet.dll"
  Delete "$INSTDIR\Evenlight.PaintDotNet.deps.json"
  Delete "$INSTDIR\Evenlight.Core.dll"
  Delete "$INSTDIR\Evenlight.LICENSE.txt"
  Delete "$INSTDIR\Uninstall.exe"

  ; Without /r, so the folder stays if anything else is in it.
  RMDir $INSTDIR
  !insertmacro Unregister HKCU
  !insertmacro Unregister HKLM
SectionEnd
