using System.ComponentModel;
using Llvm.Fuzz;

int?[] numbers = [.. args.Select(text => int.TryParse(text, out int number) && number > 0 ? number : (int?)null)];
if (numbers.Length > 2 || numbers.Contains(null))
{
    Console.Error.WriteLine(
        "Compares the compiler with clang on random C programs.\n\nusage: Llvm.Fuzz [COUNT [FIRST-SEED]]"
    );
    return 2;
}

int count = numbers.ElementAtOrDefault(0) ?? 300;
try
{
    int agreed = Enumerable.Range(numbers.ElementAtOrDefault(1) ?? 1, count).Count(Agrees);
    Console.WriteLine($"{agreed} of {count} programs agree with clang at -O0 and -O1, as assembly and as --emit-llvm.");
    return agreed == count ? 0 : 1;
}
catch (Exception fault) when (fault is IOException or Win32Exception)
{
    Console.Error.WriteLine($"error: {fault.Message}");
    return 1;
}

// The files of a program that disagrees are kept.
static bool Agrees(int seed)
{
    DirectoryInfo folder = Directory.CreateTempSubdirectory($"llvm-fuzz-{seed}-");
    List<string> differences = new Comparison(folder.FullName).FindDifferences(
        ProgramGenerator.Generate(seed),
        opaquePointers: seed % 2 == 0
    );
    if (differences.Count > 0)
    {
        Console.WriteLine($"Seed {seed}, in {folder}: {string.Join("; ", differences)}");
        return false;
    }

    folder.Delete(recursive: true);
    Console.WriteLine($"Seed {seed} agrees.");
    return true;
}
