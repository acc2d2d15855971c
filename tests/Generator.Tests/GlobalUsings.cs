extern alias attributes;
extern alias runtime;

global using SamplerGen.Generator.Tests.Harness;
global using Rng = runtime::SamplerGen.Rng;
global using SamplerAttribute = attributes::SamplerGen.SamplerAttribute;
