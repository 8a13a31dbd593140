using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Linking;

/// <summary>Reads the declarations in an assembly or a reference assembly, from its metadata alone.</summary>
internal static class LibraryReader
{
    public const string Damaged = "has damaged declarations. Build it again.";

    /// <summary>The generated class that carries them.</summary>
    private const string Carrier = "_Schema";

    /// <summary>The specifications of an assembly; if it cannot be read, one without a name that says so.</summary>
    public static List<Library> Read(string path, Func<Stream> open)
    {
        try
        {
            using var image = new PEReader(open());
            MetadataReader metadata = image.GetMetadataReader();
            return UsesTermKit(metadata)
                ? [.. LibrariesIn(metadata).Select(library => library with { Path = path })]
                : [];
        }
        catch (Exception fault)
            when (fault
                    is BadImageFormatException
                        or InvalidOperationException
                        or OverflowException
                        or IOException
                        or UnauthorizedAccessException
            )
        {
            return
            [
                new Library("", Path.GetFileNameWithoutExtension(path), [])
                {
                    Fault = $"cannot be read: {fault.Message}",
                    Path = path,
                },
            ];
        }
    }

    private static bool UsesTermKit(MetadataReader metadata) =>
        metadata.AssemblyReferences.Any(each =>
            metadata.StringComparer.Equals(metadata.GetAssemblyReference(each).Name, "TermKit.Runtime")
        );

    private static IEnumerable<Library> LibrariesIn(MetadataReader metadata)
    {
        string assembly = metadata.GetString(metadata.GetAssemblyDefinition().Name);
        ILookup<string, TypeDefinition> types = metadata
            .TypeDefinitions.Select(metadata.GetTypeDefinition)
            .ToLookup(type => metadata.GetString(type.Name));
        foreach (TypeDefinition type in types[Carrier])
        {
            var library = new Library(metadata.GetString(type.Namespace), assembly, []);
            if (BlobOf(type, metadata) is { } blob)
            {
                yield return Decode(blob, library);
            }
            else if (types["Terms"].Any(terms => terms.Namespace == type.Namespace))
            {
                yield return library with
                {
                    Fault = "was built with TermKit 0.1.0, which left no declarations. Build it again.",
                };
            }
        }
    }

    private static BlobReader? BlobOf(TypeDefinition type, MetadataReader metadata)
    {
        foreach (CustomAttribute attribute in type.GetCustomAttributes().Select(metadata.GetCustomAttribute))
        {
            if (
                attribute.Constructor.Kind == HandleKind.MemberReference
                && metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
                    is { Kind: HandleKind.TypeReference } owner
                && metadata.StringComparer.Equals(
                    metadata.GetTypeReference((TypeReferenceHandle)owner).Name,
                    nameof(DeclarationsAttribute)
                )
            )
            {
                return metadata.GetBlobReader(attribute.Value);
            }
        }

        return null;
    }

    /// <summary>The arguments of the attribute, as ECMA-335 lays them out in II.23.3.</summary>
    private static Library Decode(BlobReader blob, Library library)
    {
        try
        {
            blob.ReadUInt16();
            if (blob.ReadInt32() is > Library.Version and int version)
            {
                return library with
                {
                    Fault =
                        $"has declarations of version {version}, "
                        + $"and this TermKit reads up to {Library.Version}. Update TermKit.",
                };
            }

            (bool isPublic, uint checksum) = (blob.ReadBoolean(), blob.ReadUInt32());
            List<string> lines = ReadStrings(ref blob);
            return Library.ChecksumOf(lines) == checksum && WithTypes(lines, ReadStrings(ref blob)) is { } resolved
                ? library with { IsPublic = isPublic, Lines = resolved, IsResolved = true }
                : library with { Fault = Damaged };
        }
        catch (BadImageFormatException)
        {
            return library with { Fault = Damaged };
        }
    }

    private static List<string> ReadStrings(ref BlobReader blob)
    {
        var strings = new List<string>();
        for (int count = blob.ReadInt32(); count > 0; count--)
        {
            strings.Add(blob.ReadSerializedString() ?? "");
        }

        return strings;
    }

    /// <summary>
    /// The C# compiler has resolved each <c>%type</c>, so importers need none of the library's usings.
    /// </summary>
    private static List<string>? WithTypes(List<string> lines, List<string> types)
    {
        List<string> resolved = lines.FindAll(line =>
            !line.StartsWith(DeclarationText.Using, StringComparison.Ordinal)
        );
        int next = 0;
        foreach (string type in types)
        {
            next = resolved.FindIndex(next, line => line.StartsWith(DeclarationText.Type, StringComparison.Ordinal));
            if (
                next < 0
                || resolved[next].Split('=', 2) is not [var start, var written]
                || !TypeName.TryParse(type, out TypeName? name, new() { MaxNodes = 1_000 })
            )
            {
                return null;
            }

            resolved[next++] = $"{start}= {AsTuple(name, written) ?? InCSharp(name)};";
        }

        return resolved;
    }

    /// <summary>Metadata has no names for the elements of a tuple, so those come from the text.</summary>
    private static string? AsTuple(TypeName type, string written)
    {
        List<string> names = [];
        IReadOnlyList<CodeToken> tokens = new Code(new Span(new SourceText("", "", written), 0, written.Length)).Tokens;
        for (int i = 0, depth = 0; tokens is [{ Text: "(" }, ..] && i < tokens.Count; i++)
        {
            if (depth == 1 && tokens[i].Text is "," or ")" && i >= 2)
            {
                bool isName =
                    tokens[i - 1].Kind == CodeTokenKind.Name && tokens[i - 2].Text is not ("(" or "," or "." or "::");
                names.Add(isName ? " " + tokens[i - 1].Text : "");
            }

            depth += tokens[i].Text is "<" ? 1 : tokens[i].Text is ">" ? -1 : tokens[i].Nesting;
        }

        IEnumerable<string> elements = type.GetGenericArguments().Zip(names, (each, name) => InCSharp(each) + name);
        return names.Count is >= 2 and < 8 && type.GetGenericArguments().Length == names.Count
            ? $"({string.Join(", ", elements)})"
            : null;
    }

    private static string InCSharp(TypeName type)
    {
        string ranks = "";
        for (; type.IsArray; type = type.GetElementType())
        {
            ranks += $"[{new string(',', type.GetArrayRank() - 1)}]";
        }

        var arguments = new Queue<TypeName>(type.GetGenericArguments());
        IEnumerable<string> parts = (type.IsConstructedGenericType ? type.GetGenericTypeDefinition() : type)
            .FullName.Split('.', '+')
            .Select(part =>
                part.Split('`') is [var name, var arity]
                && int.TryParse(arity, out int count)
                && count <= arguments.Count
                    ? $"@{name}<{string.Join(", ", Enumerable.Range(0, count).Select(NextArgument))}>"
                    : $"@{part}"
            );
        return $"global::{string.Join('.', parts)}{ranks}";

        string NextArgument(int _) => InCSharp(arguments.Dequeue());
    }
}
