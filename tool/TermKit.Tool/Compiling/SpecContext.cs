using System.Reflection;
using System.Runtime.Loader;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Compiling;

/// <summary>Holds a compiled spec and its references. They run on the tool's own copy of TermKit's runtime.</summary>
internal sealed class SpecContext(List<Reference> references) : AssemblyLoadContext("spec")
{
    /// <summary>The public specifications of the references, each with its assembly.</summary>
    public List<(Assembly Assembly, string Namespace)> LoadLibraries() =>
        [
            .. from reference in references
            from library in reference.Libraries
            where library is { IsPublic: true, Fault: null }
            select (
                Assemblies.FirstOrDefault(each => each.GetName().Name == reference.Name) ?? Load(reference),
                library.Namespace
            ),
        ];

    protected override Assembly? Load(AssemblyName assemblyName) =>
        references.Find(each => each.Name == assemblyName.Name) is { } reference ? Load(reference) : null;

    private Assembly Load(Reference reference)
    {
        try
        {
            return LoadFromStream(new MemoryStream(reference.Image));
        }
        catch (BadImageFormatException)
        {
            const string Reason = "This assembly cannot be run. Name the one under bin, not a reference assembly.";
            throw FaultException.Unreadable(reference.Path, Reason);
        }
    }
}
