#!/usr/bin/env bash
# Usage: time-builds.sh [--against COMMIT] [COUNT...]
# Times builds of a project with 0, 200 and 2,000 mixed samplers, all with different parameters, half of them Fill.
# Each time is the best of ROUNDS full compilations, three by default: in a new compiler process, and in a compiler server
# that has run. With --against, that commit's package takes turns with the working tree's. It needs Linux's /proc.
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/.."
work=$(mktemp -d)
sides=(tree)

# Each side has a compiler server of its own, which is known by the name of its pipe.
pipe_of() { echo "${work##*/}-$1"; }
server_of() { pgrep -f -- "-pipename:$(pipe_of "$1")\$" || true; }
trap 'for side in "${sides[@]}"; do server_of "$side" | xargs -r kill; done; rm -rf "$work"' EXIT

laws=(
  'Uniform, Max = 1.@' 'Normal, Mean = @' 'Exponential, Rate = 1.@' 'Gamma, Shape = 0.2@' 'Gamma, Shape = 2.@'
  'Beta, Alpha = 2.@, Beta = 5' 'VonMises, Kappa = 3.@' 'Stable, Alpha = 1.5@' 'UniformInteger, Max = @' 'Bernoulli, P = 0.@'
  'Categorical, Weights = new[] { 1.@, 2, 3, 4, 5, 6, 7, 8 }' 'Poisson, Mean = 10.@' 'Binomial, Trials = 100, P = 0.3@'
  'LogNormal, Mu = 0.@' 'Weibull, Shape = 1.5@' 'Geometric, P = 0.2@' 'Laplace, Location = @'
)

write_samplers() {
  echo 'using System; using SamplerGen; static partial class Samplers {'
  for ((i = 1; i <= $1; i++)); do
    local law=${laws[i % ${#laws[@]}]} signature="double S$i(ref Rng rng)"
    ((i % 2)) || signature="void S$i(ref Rng rng, Span<double> values)"
    echo "[Sampler(Distribution.${law//@/${i}1})] public static partial $signature;"
  done
  echo '}'
}

prepare() {
  local side=$1 checkout=$2
  dotnet pack "$checkout/src/Package" -c Release -v quiet -p:RunAnalyzers=false -o "$work/$side/feed" >&2
  mkdir "$work/$side/App"
  cat > "$work/$side/App/App.csproj" <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
  <ItemGroup><PackageReference Include="SamplerGen" Version="*" /></ItemGroup>
</Project>
PROJECT
  dotnet restore "$work/$side/App" -v quiet --source "$work/$side/feed" --packages "$work/$side/cache" >&2
}

# The clock, and the processor seconds so far of this script's finished children and of a side's server.
clocks() {
  local server
  server=$(server_of "$1")
  awk -v now="$EPOCHREALTIME" -v tick="$(getconf CLK_TCK)" \
    '{ sub(/.*\) /, ""); used += NR == 1 ? $14 + $15 : $12 + $13 } END { print now, used / tick }' \
    "/proc/$$/stat" ${server:+"/proc/$server/stat"}
}

# Logs the side, the count, whether a server compiled, and the clocks before and after.
time_build() {
  local side=$1 count=$2 shared=$3 before
  write_samplers "$count" > "$work/$side/App/Samplers.cs"
  before=$(clocks "$side")
  dotnet build "$work/$side/App" --no-restore -v quiet -p:UseSharedCompilation="$shared" \
    -p:SharedCompilationId="$(pipe_of "$side")" > "$work/log" || { cat "$work/log" >&2; exit 1; }
  echo "$side $count $shared $before $(clocks "$side")" >> "$work/times"
}

if [ "${1:-}" = --against ]; then
  commit=$(git rev-parse --short "${2:?--against needs a commit}^{commit}")
  shift 2
  mkdir -p "$work/$commit/checkout"
  git archive "$commit" | tar -x -C "$work/$commit/checkout"
  prepare "$commit" "$work/$commit/checkout"
  sides=("$commit" tree)
fi
prepare tree .
[ $# -gt 0 ] || set -- 0 200 2000

for count in "$@"; do
  for shared in false true; do
    for ((round = 0; round < ${ROUNDS:-3}; round++)); do
      for side in "${sides[@]}"; do
        time_build "$side" "$count" "$shared"
      done
    done
  done
done

echo '| Package | Samplers | New compiler process | Its processor time | Running compiler server | Its processor time |'
echo '|---|---:|---:|---:|---:|---:|'
awk '
  function keep(column, time) { if (!((row, column) in best) || time < best[row, column]) best[row, column] = time }
  { row = $1 " | " $2; if (!seen[row]++) rows[++total] = row; first = $3 == "true" ? 3 : 1 }
  { keep(first, $6 - $4); keep(first + 1, $7 - $5) }
  END {
    for (i = 1; i <= total; i++) {
      printf "| %s |", rows[i]
      for (column = 1; column <= 4; column++) printf " %.1f s |", best[rows[i], column]
      print ""
    }
  }' "$work/times"
