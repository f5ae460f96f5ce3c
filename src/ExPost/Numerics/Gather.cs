using System.Diagnostics.CodeAnalysis;

namespace ExPost.Numerics;

/// <summary>Picks some elements of an array, in a given order.</summary>
internal static class Gather
{
    [return: NotNullIfNotNull(nameof(values))]
    public static T[]? Rows<T>(T[]? values, ReadOnlySpan<int> rows)
    {
        if (values is null)
        {
            return null;
        }

        var picked = GC.AllocateUninitializedArray<T>(rows.Length);
        Rows<T>(values, rows, picked);
        return picked;
    }

    public static void Rows<T>(ReadOnlySpan<T> values, ReadOnlySpan<int> rows, Span<T> picked)
    {
        picked = picked[..rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            picked[i] = values[rows[i]];
        }
    }
}
