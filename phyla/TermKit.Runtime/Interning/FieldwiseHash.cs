using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace TermKit.Interning;

/// <summary>
/// Hashes tuples, records and plain structs by all their fields. A type with an equality of its own keeps its own hash.
/// So does every type under Native AOT, where reflection may not show that it has one.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A member that is trimmed takes no part.")]
internal static class FieldwiseHash
{
    public const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Type, FieldInfo[]> Fields = [];

    public static long Of<T>(T value) =>
        !RuntimeFeature.IsDynamicCodeSupported ? value!.GetHashCode()
        : !typeof(T).IsValueType && value!.GetType() != typeof(T) ? OfDerived(value)
        : Compiled<T>.Hash is { } hash ? hash(value)
        : value!.GetHashCode();

    private static long OfDerived(object value)
    {
        FieldInfo[] fields = Fields.GetValue(value.GetType(), FieldsOf);
        long hash = fields is [] ? value.GetHashCode() : 0;
        foreach (FieldInfo field in fields)
        {
            hash = ValueHash.Combine(hash, ValueHash.Of(field.GetValue(value)));
        }

        return hash;
    }

    /// <summary>The fields that equality is known to compare; none if it may be anything else.</summary>
    public static FieldInfo[] FieldsOf(Type type)
    {
        var fields = new List<FieldInfo>();
        for (Type owner = type; owner.BaseType is { } parent && owner != typeof(ValueType); owner = parent)
        {
            if (!ComparesFields(owner))
            {
                return [];
            }

            fields.AddRange(owner.GetFields(Declared));
        }

        return [.. fields.Where(field => field.FieldType is { IsPointer: false, IsFunctionPointer: false })];
    }

    private static bool ComparesFields(Type type)
    {
        MethodInfo[] equality = Array.FindAll(type.GetMethods(Declared), method =>
            method.Name.EndsWith(nameof(Equals), StringComparison.Ordinal) || method.Name == nameof(GetHashCode)
        );
        bool isTuple = type.Assembly == typeof(object).Assembly && type.IsAssignableTo(typeof(ITuple));
        bool isPlainStruct = equality is [] && type is { IsValueType: true, IsEnum: false };
        bool isRecord = equality is not [] && equality.All(each => each.IsDefined(typeof(CompilerGeneratedAttribute)));
        return isTuple || isPlainStruct || isRecord;
    }

    [RequiresDynamicCode("It makes a method.")]
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The type parameter has no requirements.")]
    private static Func<T, long> Compile<T>(FieldInfo[] fields)
    {
        MethodInfo of = new Func<int, long>(ValueHash.Of).Method.GetGenericMethodDefinition();
        var method = new DynamicMethod("Hash", typeof(long), [typeof(T)], restrictedSkipVisibility: true);
        ILGenerator code = method.GetILGenerator();
        code.Emit(OpCodes.Ldc_I8, 0L);
        foreach (FieldInfo field in fields)
        {
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Ldfld, field);
            code.Emit(OpCodes.Call, of.MakeGenericMethod(field.FieldType));
            code.Emit(OpCodes.Call, new Func<long, long, long>(ValueHash.Combine).Method);
        }

        code.Emit(OpCodes.Ret);
        return method.CreateDelegate<Func<T, long>>();
    }

    /// <summary>A method that boxes nothing, so that finding a term still allocates nothing.</summary>
    private static class Compiled<T>
    {
        public static readonly Func<T, long>? Hash =
            RuntimeFeature.IsDynamicCodeSupported && FieldsOf(typeof(T)) is [_, ..] fields ? Compile<T>(fields) : null;
    }
}
