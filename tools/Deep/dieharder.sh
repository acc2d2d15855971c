#!/usr/bin/env bash
# Runs dieharder on Fill's interleaved lanes and on consecutive streams. Give test numbers (dieharder -l), or none for
# all that it calls good. Each result is kept in artifacts/dieharder, and a test that has one is not run again.
set -euo pipefail
cd "$(dirname "$0")/../.."
[ $# -gt 0 ] || set -- $(dieharder -l | awk '$NF == "Good" { print $2 }')
deep=tools/Deep/bin/Debug/net10.0/SamplerGen.Deep.dll
[ -f "$deep" ] || dotnet build tools/Deep -v quiet
mkdir -p artifacts/dieharder

for test in "$@"; do
  for source in lanes streams; do
    result=artifacts/dieharder/$source-$test.txt
    if [ ! -f "$result" ]; then
      # These two have no usable default for the size of a tuple.
      case $test in 200 | 201) tuple=(-n 3) ;; *) tuple=() ;; esac
      # One result in a hundred is WEAK by chance; -Y 1 adds samples until it passes or fails.
      dotnet "$deep" words "$source" | dieharder -g 200 -k 2 -Y 1 -d "$test" "${tuple[@]}" > "$result.new"
      mv "$result.new" "$result"
    fi
    grep -E 'PASSED|WEAK|FAILED' "$result" | sed "s/^/$source /"
  done
done
! grep -q FAILED artifacts/dieharder/*.txt
