using ExPost.Data.Model.Tables;

namespace ExPost.Data;

/// <summary>Something to read: a file or folder on disk, or bytes in memory under a name.</summary>
public sealed class InputFile
{
    private readonly byte[]? bytes;

    private InputFile(string name, string? path, byte[]? bytes)
    {
        Name = name;
        Path = path;
        this.bytes = bytes;
    }

    /// <summary>The name that messages use.</summary>
    public string Name { get; }

    /// <summary>The place on disk; null for bytes in memory.</summary>
    internal string? Path { get; }

    /// <summary>The rows, where a layout has read and reshaped them already.</summary>
    internal Table? Table { get; private init; }

    /// <summary>Its table under some options, where that is being read on another thread.</summary>
    internal (TableOptions Options, Task<Table> Table)? Ahead { get; set; }

    /// <summary>A file or folder. Nothing is opened until it is read.</summary>
    public static InputFile FromPath(string path) => new(path, path, null);

    /// <summary>The content of a file, such as an upload. The bytes are not copied.</summary>
    public static InputFile FromBytes(string name, byte[] bytes) => new(name, null, bytes);

    /// <summary>A file that messages call by another name.</summary>
    internal static InputFile FromPath(string path, string name) => new(name, path, null);

    /// <summary>Opens a file even while a program that may write to it, such as Excel on Windows, has it open.</summary>
    internal static Stream OpenShared(string path) =>
        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    internal static InputFile FromTable(Table table) => new(table.Name, null, []) { Table = table };

    /// <summary>Opens a seekable stream. A folder has none.</summary>
    internal Stream Open() => bytes is null ? OpenShared(Path!) : new MemoryStream(bytes, writable: false);
}
