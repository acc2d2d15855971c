#!/usr/bin/env bash
# Checks the golden hashes on Arm64, .NET 8, Native AOT and Mono. It runs on x64 Debian, and installs what it needs.
# Usage: tools/check-platforms.sh [arm64] [net8] [aot] [mono]
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- arm64 net8 aot mono

install() {
  dpkg -s "$@" >/dev/null 2>&1 && return
  local as_root=; [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq && $as_root apt-get install -y -qq "$@"
}

publish() {
  dotnet publish tests/golden/Platforms -c Release -v quiet -o "artifacts/golden/$platform" "$@" >&2
}

run() {
  local program="artifacts/golden/$platform/Golden"
  case $platform in
    arm64)
      install qemu-user libc6-arm64-cross libstdc++6-arm64-cross >&2
      publish -p:GoldenFramework=net10.0 -r linux-arm64 --self-contained
      # qemu cannot follow code that is written through one mapping and run through another.
      DOTNET_EnableWriteXorExecute=0 qemu-aarch64 -L /usr/aarch64-linux-gnu "$program" ;;
    net8)
      publish -p:GoldenFramework=net8.0 -r linux-x64 --self-contained
      DOTNET_TieredCompilation=0 "$program" ;;
    aot)
      # Warnings are errors here, so a trim warning fails the publication.
      install clang zlib1g-dev >&2
      publish -p:GoldenFramework=net10.0 -p:GoldenAot=true -r linux-x64
      "$program" ;;
    mono)
      install mono-devel libmono-cecil-cil >&2
      publish -p:GoldenFramework=netstandard2.1
      tools/mono.sh "$program.dll" ;;
    *)
      echo "There is no platform called '$platform'. Use arm64, net8, aot or mono." >&2
      return 2 ;;
  esac
}

dotnet test tests/Generator.Tests -v quiet --filter 'FullyQualifiedName~GoldenTests.TheProgramIsWritten'
for platform in "$@"; do
  run > "artifacts/golden/$platform.txt"
  tail -n +2 "artifacts/golden/$platform.txt" | diff tests/golden/hashes.txt -
  echo "$platform: all $(wc -l < tests/golden/hashes.txt) lines of hashes agree, at $(head -n 1 "artifacts/golden/$platform.txt")"
done
