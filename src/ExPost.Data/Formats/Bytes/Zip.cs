using System.IO.Compression;
using ExPost.Data.Model.Tables;
using ExPost.Data.Refusals;

namespace ExPost.Data.Formats.Bytes;

/// <summary>A zip archive in memory. Its files are unpacked on demand and checked against their checksums, which .NET doesn't do.</summary>
internal sealed class Zip
{
    private readonly string name;
    private readonly ZipArchiveEntry[] entries;

    public Zip(string name, byte[] bytes)
    {
        this.name = name;
        entries = Damage.InLibrary(name, "a zip archive", () => new ZipArchive(new MemoryStream(bytes, writable: false)).Entries.ToArray());
        if (entries.Length > Limits.Files)
        {
            throw Limits.Exceeded(name, "the archive", Limits.Files, "files");
        }

        Limits.CheckUnpacked(name, bytes.Length, (long)Math.Min(entries.Sum(entry => Math.Abs((double)entry.Length)), 1e18));
    }

    /// <summary>Each file with its path.</summary>
    public IEnumerable<KeyValuePair<string, Content>> Files => entries
        .Where(entry => entry.FullName is not ([] or [.., '/' or '\\']))
        .Select(entry => KeyValuePair.Create(entry.FullName.Replace('\\', '/'), ContentOf(entry)));

    public bool Has(string path) =>
        Array.Exists(entries, entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private Content ContentOf(ZipArchiveEntry entry)
    {
        // Held weakly: detecting the format and reading it share one unpacking, yet a large archive is never in memory at once.
        var unpacked = new WeakReference<byte[]?>(null);
        return new($"{name}/{entry.FullName}", () =>
        {
            if (!unpacked.TryGetTarget(out byte[]? bytes))
            {
                unpacked.SetTarget(bytes = Unpack(entry));
            }

            return new MemoryStream(bytes, writable: false);
        });
    }

    private byte[] Unpack(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new InputException($"{name} is protected by a password. Unpack it first.");
        }

        byte[] bytes;
        lock (entries)
        {
            bytes = Damage.InLibrary(name, "a zip archive", () =>
            {
                using Stream stream = entry.Open();
                return Content.ReadAll($"{name}/{entry.FullName}", stream, entry.Length);
            });
        }

        return Checksum.Crc32(bytes) == entry.Crc32
            ? bytes
            : throw Damage.Of(name, $"{Excerpt.Of(entry.FullName)} in it fails its checksum");
    }
}
