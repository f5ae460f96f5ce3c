using System.Buffers;
using ExPost.Numerics;

namespace ExPost.Reporting.Output.Data;

/// <summary>Encodes a long list on several threads and hands the bytes on in order, holding only a few batches at a time.</summary>
internal static class Batches
{
    private const int Size = 1024;

    /// <summary>
    /// Calls <paramref name="encode"/> for each range, from its start up to its end, and <paramref name="write"/> with the result.
    /// </summary>
    public static void Write(
        int count, RunControl control, Action<int, int, ArrayBufferWriter<byte>> encode, Action<ReadOnlySpan<byte>> write)
    {
        int batches = (count + Size - 1) / Size, round = Math.Clamp(batches, 1, 4 * control.Threads);
        var buffers = new ArrayBufferWriter<byte>[2 * round];

        // One round is written while the next is encoded.
        for (int first = 0; first < batches + round; first += round)
        {
            int offset = first, writes = first == 0 ? 0 : 1;
            ParallelWork.For(writes + Math.Clamp(batches - first, 0, round), control.Quiet(), step =>
            {
                for (int done = offset - round; step < writes && done < Math.Min(offset, batches); done++)
                {
                    write(buffers[done % buffers.Length].WrittenSpan);
                }

                if (offset + step - writes is var batch && step >= writes)
                {
                    (buffers[batch % buffers.Length] ??= new()).ResetWrittenCount();
                    encode(batch * Size, Math.Min((batch + 1) * Size, count), buffers[batch % buffers.Length]);
                }
            });
        }
    }
}
