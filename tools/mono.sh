#!/usr/bin/env bash
# Runs a published .NET Standard program on Debian's Mono (the packages mono-devel and libmono-cecil-cil).
# Usage: tools/mono.sh PROGRAM.dll
set -euo pipefail
folder=$(dirname "$1")
cecil=(/usr/lib/mono/gac/Mono.Cecil/0.11*/Mono.Cecil.dll)
mcs -r:"${cecil[0]}" -out:"$folder/FitDebianMono.exe" "$(dirname "$0")/FitDebianMono.csx" >&2
mono "$folder/FitDebianMono.exe" "$1" "$folder/SamplerGen.Runtime.dll"

# Unity's Mono evaluates float arithmetic in double, as this option does.
mono -O=-float32 "$1"
