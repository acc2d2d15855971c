// Debian's Mono declares ReadOnlySpan<T>'s indexer without the "readonly" modifier that .NET Standard gives it, so no
// library that uses it will bind. This takes the modifier off the references in the named assemblies, and changes no code.
using System.Linq;
using Mono.Cecil;

static class FitDebianMono
{
    static void Main(string[] paths)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(System.IO.Path.GetDirectoryName(paths[0]));
        foreach (string path in paths)
        {
            var parameters = new ReaderParameters { InMemory = true, AssemblyResolver = resolver };
            ModuleDefinition module = ModuleDefinition.ReadModule(path, parameters);
            var calls = module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody)
                .SelectMany(method => method.Body.Instructions).Select(step => step.Operand).OfType<MethodReference>();
            foreach (MethodReference call in calls.Where(each => each.DeclaringType.FullName.StartsWith("System.ReadOnlySpan")))
            {
                var modified = call.ReturnType as RequiredModifierType;
                call.ReturnType = modified == null ? call.ReturnType : modified.ElementType;
            }

            module.Write(path);
        }
    }
}
