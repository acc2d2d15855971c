global using SamplerGen.CompilerServices;
global using SamplerGen.Generator.Findings;
global using SamplerGen.Generator.Graph;
global using SamplerGen.Generator.Text;
global using static SamplerGen.Generator.Graph.Recipe;
global using static SamplerGen.Generator.Laws.Doubles;
global using IRandomSource = SamplerGen.Generator.Graph.IWordSource;
