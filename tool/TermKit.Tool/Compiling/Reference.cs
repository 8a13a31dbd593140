using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Linking;
using TermKit.Compiler.Sources;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Compiling;

/// <summary>An assembly that the spec may use, with the names of those that it uses in turn.</summary>
internal sealed record Reference(string Path, string Name, byte[] Image, List<string> Dependencies)
{
    public List<Library> Libraries => field ??= LibraryReader.Read(Path, () => new MemoryStream(Image));

    /// <summary>The named files, and whatever they need that lies beside them, as in a build's output.</summary>
    public static List<Reference> ReadAll(IEnumerable<string> paths, string directory)
    {
        var found = new List<Reference>();
        var work = new Queue<string>(paths);
        HashSet<string> names = [typeof(TermNode).Assembly.GetName().Name!];
        while (work.TryDequeue(out string? path))
        {
            Reference reference = Read(path, directory);
            if (names.Add(reference.Name))
            {
                found.Add(reference);
                reference
                    .Dependencies.Where(name => !names.Contains(name))
                    .Select(reference.Beside)
                    .Where(File.Exists)
                    .ToList()
                    .ForEach(work.Enqueue);
            }
        }

        return found;
    }

    private static Reference Read(string path, string directory)
    {
        try
        {
            string fullPath = System.IO.Path.GetFullPath(path, directory);
            byte[] image = File.ReadAllBytes(fullPath);
            using var reader = new PEReader(new MemoryStream(image));
            MetadataReader metadata = reader.GetMetadataReader();
            return new Reference(
                fullPath,
                metadata.GetString(metadata.GetAssemblyDefinition().Name),
                image,
                [
                    .. metadata.AssemblyReferences.Select(each =>
                        metadata.GetString(metadata.GetAssemblyReference(each).Name)
                    ),
                ]
            );
        }
        catch (Exception fault)
            when (DiskLoader.IsFileFault(fault)
                || fault is BadImageFormatException or InvalidOperationException or OverflowException
            )
        {
            string reason = DiskLoader.IsFileFault(fault) ? DiskLoader.Reason(fault) : "This is not a .NET assembly.";
            throw FaultException.Unreadable(path, reason);
        }
    }

    private string Beside(string name) => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path)!, name + ".dll");
}
