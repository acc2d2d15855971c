// Unity runs the generator on every assembly that references this one, and builds an assembly only if it has a script.
[assembly: System.Reflection.AssemblyDescription("Brings SamplerGen's generator to the assemblies that reference it.")]
