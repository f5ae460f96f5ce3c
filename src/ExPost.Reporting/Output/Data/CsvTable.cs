using System.Buffers;
using System.Globalization;
using System.Text;

namespace ExPost.Reporting.Output.Data;

/// <summary>Writes a table as CSV by RFC 4180, with line feeds. Numbers read back to the same bits.</summary>
internal static class CsvTable
{
    // Other separators and comment marks are quoted too, so that a reader that detects them is not misled.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t|#");

    public static void Write(ReportTable table, Stream output, RunControl control)
    {
        var header = new ArrayBufferWriter<byte>();
        WriteRow(table.ColumnNames, header);
        output.Write(header.WrittenSpan);
        Batches.Write(
            table.Rows.Count,
            control,
            (start, end, buffer) =>
            {
                for (int i = start; i < end; i++)
                {
                    WriteRow(table.Rows[i], buffer);
                }
            },
            output.Write);
    }

    private static void WriteRow(IReadOnlyList<object?> cells, ArrayBufferWriter<byte> buffer)
    {
        var room = Span<byte>.Empty;
        int used = 0;
        foreach (object? cell in cells as object?[] ?? [.. cells])
        {
            string? text = cell is string given ? Quote(Guard(given)) : cell is bool flag ? flag ? "true" : "false" : null;
            int most = ShortestNumber.MostBytes + (3 * (text?.Length ?? 0));
            if (room.Length - used < most)
            {
                buffer.Advance(used);
                room = buffer.GetSpan(most);
                used = 0;
            }

            used += cell is double value ? WriteNumber(value, room[used..])
                : text is not null ? Encoding.UTF8.GetBytes(text, room[used..])
                : cell is IUtf8SpanFormattable number
                    && number.TryFormat(room[used..], out int length, default, CultureInfo.InvariantCulture)
                    ? length
                    : 0;
            room[used++] = (byte)',';
        }

        room[Math.Max(0, used - 1)..used].Fill((byte)'\n');
        buffer.Advance(used);
    }

    /// <summary>Most adjusted p-values are 1, for which the general way is slow.</summary>
    private static int WriteNumber(double value, Span<byte> text)
    {
        text[0] = (byte)'1';
        return value == 1 ? 1 : double.IsFinite(value) ? ShortestNumber.Write(value, text) : 0;
    }

    /// <summary>
    /// Puts an apostrophe before what a spreadsheet would run as a formula. Text that looks guarded already gets one more,
    /// so that taking one off always gives the original.
    /// </summary>
    private static string Guard(string text) =>
        text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && !IsNegativeNumber(text) ? "'" + text : text;

    private static bool IsNegativeNumber(string text) =>
        text is ['-', >= '0' and <= '9', ..] && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private static string Quote(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) || text.AsSpan().Trim().Length != text.Length ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
