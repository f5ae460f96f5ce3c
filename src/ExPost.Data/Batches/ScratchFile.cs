using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace ExPost.Data.Batches;

/// <summary>Arrays in a temporary file that only its owner can read, and that goes when it is closed or the process ends.</summary>
internal sealed class ScratchFile : IDisposable
{
    private readonly SafeFileHandle handle;

    public ScratchFile()
    {
        try
        {
            string path = Path.GetTempFileName();
            var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
            handle = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, options);
            if (!OperatingSystem.IsWindows())
            {
                File.Delete(path);
            }
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw NoRoom();
        }
    }

    /// <summary>Where the next array is written.</summary>
    public long Position { get; set; }

    /// <summary>Returns where it wrote.</summary>
    public long Write<T>(ReadOnlySpan<T> values)
        where T : struct
    {
        var bytes = MemoryMarshal.AsBytes(values);
        try
        {
            RandomAccess.Write(handle, bytes, Position);
        }
        catch (Exception problem) when (problem is IOException or ArgumentOutOfRangeException)
        {
            throw NoRoom();
        }

        Position += bytes.Length;
        return Position - bytes.Length;
    }

    /// <summary>Reads the array that was written at a position, from one of its elements on.</summary>
    public void Read<T>(long position, int start, Span<T> values)
        where T : struct
    {
        position += (long)start * Unsafe.SizeOf<T>();
        for (var bytes = MemoryMarshal.AsBytes(values); !bytes.IsEmpty;)
        {
            int read = RandomAccess.Read(handle, bytes, position) is > 0 and int count ? count : throw new EndOfStreamException();
            bytes = bytes[read..];
            position += read;
        }
    }

    public T[] Read<T>(long position, int start, int count)
        where T : struct
    {
        var values = GC.AllocateUninitializedArray<T>(count);
        Read<T>(position, start, values);
        return values;
    }

    public void Dispose() => handle.Dispose();

    private static InputException NoRoom() => InputException.Unbatchable("The temporary folder has no room for the rows");
}
