global using SamplerGen.CompilerServices;
global using SamplerGen.Generator.Diagnostics;
global using SamplerGen.Generator.Graph;
global using SamplerGen.Generator.Text;
global using static SamplerGen.Generator.Graph.Recipe;
