using ExPost.Data.Model.Tables;

namespace ExPost.Data.Formats.Bytes;

/// <summary>Bytes that can be read from the start any number of times.</summary>
/// <param name="Name">The name for messages.</param>
/// <param name="Open">Gives a new stream, which can seek unless it unpacks as it goes.</param>
internal sealed record Content(string Name, Func<Stream> Open)
{
    public static Content Of(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));

    public static byte[] ReadAll(string name, Stream stream, long expected = 0)
    {
        if (stream.CanSeek && stream.Length > Limits.WholeFileBytes)
        {
            throw TooLarge(name);
        }

        var all = new MemoryStream((int)(stream.CanSeek ? stream.Length : Math.Clamp(expected, 0, Limits.UnpackedAllowance)));
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            all.Write(buffer, 0, all.Length + read <= Limits.WholeFileBytes ? read : throw TooLarge(name));
        }

        return all.Length == all.Capacity ? all.GetBuffer() : all.ToArray();
    }

    public byte[] Head(int count)
    {
        using Stream stream = Open();
        byte[] head = new byte[count];
        return head[..stream.ReadAtLeast(head, count, throwOnEndOfStream: false)];
    }

    public byte[] ReadAll()
    {
        using Stream stream = Open();
        return ReadAll(Name, stream);
    }

    /// <summary>The same bytes, held in memory if that is what it takes to seek in them.</summary>
    public Content Seekable()
    {
        using Stream stream = Open();
        return stream.CanSeek ? this : Of(Name, ReadAll(Name, stream));
    }

    private static InputException TooLarge(string name) =>
        Limits.Exceeded(name, "the size of a file that is read whole", Limits.WholeFileBytes, "bytes");
}
