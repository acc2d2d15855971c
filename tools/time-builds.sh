#!/usr/bin/env bash
# Times builds of a project with 0, 200 and 2,000 mixed samplers, all with different parameters, half of them Fill.
# Each time is the best of three full compilations: in a new compiler process, and in a compiler server that has run.
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- 0 200 2000
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet pack src/Package -c Release -v quiet -o "$work/feed" >&2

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

best_of_three() {
  for _ in 1 2 3; do
    touch "$work/App/Samplers.cs"
    local start=$EPOCHREALTIME
    dotnet build "$work/App" --no-restore -v quiet -p:UseSharedCompilation="$1" >"$work/log" || { cat "$work/log" >&2; exit 1; }
    echo "$start $EPOCHREALTIME"
  done | awk 'NR == 1 || $2 - $1 < best { best = $2 - $1 } END { printf "%.1f s", best }'
}

mkdir "$work/App"
cat > "$work/App/App.csproj" <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
  <ItemGroup><PackageReference Include="SamplerGen" Version="*" /></ItemGroup>
</Project>
PROJECT
dotnet restore "$work/App" -v quiet --source "$work/feed" --packages "$work/cache" >&2

echo '| Samplers | New compiler process | Running compiler server |'
echo '|---:|---:|---:|'
for count in "$@"; do
  write_samplers "$count" > "$work/App/Samplers.cs"
  echo "| $count | $(best_of_three false) | $(best_of_three true) |"
done
