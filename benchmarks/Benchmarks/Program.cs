using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;
using SamplerGen.Benchmarks.Core;
using SamplerGen.Benchmarks.Functions;
using SamplerGen.Benchmarks.Games;

// Every benchmark handles thousands of values a call, so short iterations in this process are steady enough.
Job job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(25))
    .WithWarmupCount(40)
    .WithIterationCount(8)
    .WithEvaluateOverhead(false);
IConfig config = DefaultConfig.Instance.AddJob(job.AsDefault());

switch (args)
{
    case ["report"]:
        CoreReport.Write();
        break;
    case ["functions"]:
        FunctionReport.Write();
        break;
    case ["games"]:
        GameReport.Write();
        break;
    case ["measure", string path]:
        // A busy neighbour can halve a shared core's speed for seconds. Some of many short iterations escape it.
        Job brief = job.WithIterationTime(TimeInterval.FromMilliseconds(1)).WithIterationCount(500).WithGcForce(false);
        CoreReport.Measure(DefaultConfig.Instance.AddJob(brief.WithUnrollFactor(1).AsDefault()), path);
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
        break;
}
