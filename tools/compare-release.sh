#!/usr/bin/env bash
# Compares the working tree's values with those of release 0.1.0, which it builds from git history.
# Usage: tools/compare-release.sh [--count 300] [--seed 2] [--filter Gamma] [--sources FOLDER] [--recompile] [--help]
# SAMPLERGEN_RELEASE_CACHE names the folder that keeps the release's build and values. Checkouts may share one.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
commit=846f5a8dc885daec5644aaa86802c0a8d55d42f6
release=${SAMPLERGEN_RELEASE_CACHE:-$root/artifacts/release}/${commit:0:7}

build() {
  local log
  log=$(dotnet build "$@" -v quiet --nologo -p:RunAnalyzers=false) || { echo "$log" >&2; exit 2; }
}

if [ ! -d "$release" ]; then
  if ! git -C "$root" cat-file -e "$commit^{commit}" 2>/dev/null; then
    echo "This checkout lacks commit $commit, the release. In a shallow clone, run 'git fetch --unshallow'." >&2
    exit 2
  fi

  echo "Building release 0.1.0 in $release" >&2
  mkdir -p "$(dirname "$release")"
  scratch=$(mktemp -d "$release.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  git -C "$root" archive --prefix="${commit:0:7}/" "$commit" | tar -x -C "$scratch"
  build "$scratch/${commit:0:7}/src/Generator"
  build "$scratch/${commit:0:7}/src/Runtime" -f net10.0
  # The folder appears whole or not at all. Another run may have put it there meanwhile.
  [ -d "$release" ] || mv "$scratch/${commit:0:7}" "$(dirname "$release")"
fi

# The tool's project builds the tree's generator and runtime too.
build "$root/tools/Compare"

# Optimising all of Roslyn afresh would cost a short run more than it saves. Both numbers are hexadecimal.
DOTNET_TC_CallCountThreshold=1000 DOTNET_GCgen0size=4000000 \
  dotnet "$root/tools/Compare/bin/Debug/net10.0/SamplerGen.Compare.dll" "$release" "$root" "$@"
