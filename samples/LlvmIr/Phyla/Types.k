// Types matter only for their layout in memory. A pointer, typed or opaque, is Integer(64).
%namespace Llvm;

DataType:
    Integer(bits: int)
    /// An integer of 65 to 128 bits. Releases of LLVM differ on its alignment.
  | WideInteger(bits: int, boundary: int)
  | ArrayOf(count: long, element: DataType)
  | StructOf(fields: DataType*, isPacked: bool)
    /// A type such as double or void: it may be pointed to or, given a width, be a field, but no value has it.
  | Foreign(name: string, bytes: int)
  ;

/// The distance in bytes between neighbours in an array.
%attr long DataType::size => Match(
    integer: integer => Container(integer.Bits) / 8,
    wideInteger: _ => 16,
    arrayOf: array => array.Count * array.Element.Size,
    structOf: record => RoundUp(record.Offsets[^1], Alignment),
    foreign: foreign => foreign.Bytes);

%attr long DataType::alignment => this switch
{
    ArrayOf array => array.Element.Alignment,
    StructOf(var fields, false) => fields.Select(member => member.Alignment).Append(1).Max(),
    StructOf => 1,
    WideInteger wide => wide.Boundary,
    _ => Math.Max(1, Size),
};

/// Where each field of a struct starts, and then where the last one ends.
%attr long[] DataType::offsets => this is StructOf record ? LayOut(record) : [];

/// The integers that make up a value of this type. The compiler handles a struct as its separate parts.
%attr (long Offset, int Bits)[] DataType::parts => this switch
{
    Integer integer => [(0, integer.Bits)],
    WideInteger wide => [(0, 64), (8, wide.Bits - 64)],
    ArrayOf array when Size > 0 =>
        [.. Enumerable.Range(0, (int)array.Count).SelectMany(i => PartsAt(i * array.Element.Size, array.Element))],
    StructOf record => [.. Offsets.Zip(record.Fields, PartsAt).SelectMany(parts => parts)],
    _ => [],
};

%{
/// <summary>The next multiple of an alignment.</summary>
public static long RoundUp(long size, long alignment) => (size + alignment - 1) / alignment * alignment;

/// <summary>The narrowest of 8, 16, 32 and 64 bits that holds an integer.</summary>
public static int Container(int bits) => Math.Max(8, (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)bits));

static IEnumerable<(long, int)> PartsAt(long start, DataType type) =>
    type.Parts.Select(part => (start + part.Offset, part.Bits));

static long[] LayOut(StructOf record)
{
    List<long> offsets = [0];
    foreach (DataType member in record.Fields)
    {
        offsets[^1] = RoundUp(offsets[^1], record.IsPacked ? 1 : member.Alignment);
        offsets.Add(offsets[^1] + member.Size);
    }

    return [.. offsets];
}
%}
