using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace ExPost.Data.Formats.Parquet;

/// <summary>Parquet's ways of writing integers in few bits. Each method fills its whole target, or refuses the bytes.</summary>
internal static class PackedIntegers
{
    /// <summary>Values of the same number of bits, the lowest bit first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Bits(ReadOnlySpan<byte> bytes, int width, Span<long> target)
    {
        ByteCursor.Require(width <= 64 && (long)target.Length * width <= 8L * bytes.Length);
        ulong mask = width == 64 ? ulong.MaxValue : (1UL << width) - 1;
        var (bit, i) = (0L, 0);
        for (; width <= 57 && i < target.Length && (bit >> 3) + sizeof(long) <= bytes.Length; i++, bit += width)
        {
            target[i] =
                (long)((BinaryPrimitives.ReadUInt64LittleEndian(bytes.Slice((int)(bit >> 3), sizeof(long))) >> (int)(bit & 7)) & mask);
        }

        for (; i < target.Length; i++, bit += width)
        {
            (int at, int shift) = ((int)(bit >> 3), (int)(bit & 7));
            ulong word = at + sizeof(long) <= bytes.Length ? BinaryPrimitives.ReadUInt64LittleEndian(bytes[at..]) : Short(bytes[at..]);
            word >>= shift;
            target[i] = (long)((shift + width > 64 ? word | ((ulong)bytes[at + sizeof(long)] << (64 - shift)) : word) & mask);
        }
    }

    /// <summary>The same with the highest bit first, as the oldest files write their levels.</summary>
    public static void BitsFromTheTop(ref ByteCursor source, int width, Span<long> target)
    {
        ReadOnlySpan<byte> bytes = source.Take((((long)target.Length * width) + 7) / 8);
        target.Clear();
        for (long bit = 0; bit < (long)target.Length * width; bit++)
        {
            ref long value = ref target[(int)(bit / width)];
            value = (2 * value) + ((bytes[(int)(bit >> 3)] >> (7 - (int)(bit & 7))) & 1);
        }
    }

    /// <summary>Runs of one value, mixed with groups of eight packed values.</summary>
    public static void Runs(ReadOnlySpan<byte> bytes, int width, Span<long> target)
    {
        ByteCursor.Require(width <= 32);
        var source = new ByteCursor(bytes);
        while (!target.IsEmpty)
        {
            long head = source.Unsigned();
            ByteCursor.Require(head is >= 0 and <= uint.MaxValue);
            bool packed = (head & 1) == 1;
            Span<long> run = target[..(int)Math.Min((head >> 1) * (packed ? 8 : 1), target.Length)];
            if (packed)
            {
                Bits(source.Rest, width, run);
                source.Take((((long)run.Length * width) + 7) / 8);
            }
            else
            {
                run.Fill((long)Short(source.Take((width + 7) / 8)));
            }

            target = target[run.Length..];
        }
    }

    /// <summary>A first value, then blocks of differences. Sums wrap around, so a 32-bit value is in the low half.</summary>
    public static void Deltas(ref ByteCursor source, Span<long> target)
    {
        (long block, long parts, long count, long last) = (source.Unsigned(), source.Unsigned(), source.Unsigned(), source.Signed());
        ByteCursor.Require(block is > 0 and <= int.MaxValue && parts > 0 && block % parts == 0 && block / parts % 8 == 0);
        ByteCursor.Require(count == target.Length);
        target[..Math.Min(1, target.Length)].Fill(last);
        for (int done = 1; done < target.Length;)
        {
            long least = source.Signed();
            ReadOnlySpan<byte> widths = source.Take(parts);
            for (int part = 0; part < widths.Length && done < target.Length; part++)
            {
                Span<long> run = target.Slice(done, (int)Math.Min(block / parts, target.Length - done));
                Bits(source.Rest, widths[part], run);
                source.Take(Math.Min(block / parts / 8 * widths[part], source.Rest.Length));
                foreach (ref long value in run)
                {
                    value = last += least + value;
                }

                done += run.Length;
            }
        }
    }

    private static ulong Short(ReadOnlySpan<byte> bytes)
    {
        ulong value = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            value |= (ulong)bytes[i] << (8 * i);
        }

        return value;
    }
}
