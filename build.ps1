#Requires -Version 7
<#
.SYNOPSIS
Builds Evenlight. Without PowerShell installed: dotnet tool restore, then dotnet pwsh build.ps1.

.PARAMETER Task
One or more of: build, test, pack (NuGet packages), installer (setup program and zip; needs NSIS), bench.
Results go to artifacts/.

.EXAMPLE
./build.ps1 pack installer
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(ValueFromRemainingArguments)]
    [ValidateSet('build', 'test', 'pack', 'installer', 'bench')]
    [string[]] $Task = 'build'
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$solution = Join-Path $PSScriptRoot Plugins.sln
$artifacts = Join-Path $PSScriptRoot artifacts

function Find-Nsis {
    $found = Get-Command makensis, "${env:ProgramFiles(x86)}/NSIS/makensis.exe" -ErrorAction Ignore | Select-Object -First 1
    $found ?? (throw 'The installer needs NSIS: install the nsis package, or put makensis on the PATH.')
}

function Build-Installer {
    $nsis = Find-Nsis
    $project = Join-Path $PSScriptRoot Plugins PaintDotNet
    dotnet build $project -c Release
    $version = dotnet msbuild $project -getProperty:Version
    $plugin = Join-Path $project bin Release package Evenlight
    $name = Join-Path (New-Item -ItemType Directory -Force $artifacts) "Evenlight-$version"
    & $nsis -V2 -WX "-DVERSION=$version" "-DPLUGIN=$plugin" "-DOUTPUT=$name-setup.exe" (Join-Path $PSScriptRoot Installer Evenlight.nsi)
    Compress-Archive -Force -LiteralPath $plugin, (Join-Path $PSScriptRoot Installer README.txt) -DestinationPath "$name.zip"
}

switch ($Task) {
    build { dotnet build $solution -c Release }
    test { dotnet test $solution -c Release }
    pack { dotnet pack $solution -c Release -o (Join-Path $artifacts packages) }
    installer { Build-Installer }
    bench { 'speed', 'scale' | ForEach-Object { dotnet run --project (Join-Path $PSScriptRoot Tests Benchmarks) -c Release -- $_ } }
}
