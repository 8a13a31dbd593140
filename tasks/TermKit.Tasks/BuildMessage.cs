using Microsoft.Build.Utilities;

namespace TermKit.Tasks;

/// <summary>An error or a warning as the build shows it.</summary>
internal sealed record BuildMessage(bool IsError, string Code, string File, int Line, int Column, string Text)
{
    public void WriteTo(TaskLoggingHelper log)
    {
        if (IsError)
        {
            log.LogError(null, Code, null, File, Line, Column, 0, 0, "{0}", Text);
        }
        else
        {
            log.LogWarning(null, Code, null, File, Line, Column, 0, 0, "{0}", Text);
        }
    }
}
