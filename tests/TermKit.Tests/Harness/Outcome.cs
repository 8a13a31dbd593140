using System.Text;

namespace TermKit.Tests.Harness;

/// <summary>How a command ended, and what it wrote.</summary>
internal sealed record Outcome(int Code, byte[] Bytes, string Errors)
{
    public string Output => Encoding.UTF8.GetString(Bytes).Replace("\r\n", "\n", StringComparison.Ordinal);

    /// <summary>The output of a command that must have succeeded.</summary>
    public string Succeeded()
    {
        Assert.True(Code == 0, $"The exit code was {Code}.\n{Output}\n{Errors}");
        return Output;
    }

    /// <summary>All that a command wrote which must have failed with this code.</summary>
    public string Failed(int code = 1)
    {
        Assert.True(Code == code, $"The exit code was {Code}, not {code}.\n{Output}\n{Errors}");
        return Output + Errors;
    }
}
