using ExPost.Data.Model.Tables;

namespace ExPost.Data.Formats.Parts;

/// <summary>Parses a few chunks ahead of their reader, and hands over the chunks and any failure in the file's order.</summary>
internal static class ChunkPipeline
{
    private const int MostAhead = 8;

    public static IEnumerable<Table> Run(IEnumerable<PendingChunk> pending, RunControl? control)
    {
        control ??= new();
        int ahead = control.Threads == 1 ? 0 : Math.Min(control.Threads, MostAhead);
        var queue = new Queue<Job>();
        using IEnumerator<PendingChunk> source = pending.GetEnumerator();
        InputException? failure = null;
        bool more = true;
        try
        {
            while (true)
            {
                control.Cancellation.ThrowIfCancellationRequested();
                while (more && queue.Count <= ahead && (more = TryAdvance(source, ref failure)))
                {
                    // The first chunk runs on this thread, so that a small file starts no other.
                    queue.Enqueue(new(source.Current, queue.Count == 0 ? null : Task.Run(source.Current.Parse)));
                }

                if (!queue.TryDequeue(out Job? job))
                {
                    break;
                }

                yield return job.Chunk.Finish(job.Started is null ? job.Chunk.Parse() : job.Started.GetAwaiter().GetResult());
            }
        }
        finally
        {
            foreach (Job job in queue)
            {
                ((Task?)job.Started)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
            }
        }

        if (failure is not null)
        {
            throw failure;
        }
    }

    /// <summary>The chunks as one table. With a control, its columns are joined side by side.</summary>
    public static Table Whole(string name, IEnumerable<Table> chunks, RunControl? control = null)
    {
        var tables = new List<Table>();
        long rows = 0;
        foreach (Table chunk in chunks)
        {
            Limits.CheckShape(name, rows += chunk.RowCount, chunk.Columns.Count);
            tables.Add(chunk);
        }

        return tables.Count == 1 ? tables[0] : Table.Concatenate(tables[0].Name, tables, control);
    }

    private static bool TryAdvance(IEnumerator<PendingChunk> source, ref InputException? failure)
    {
        try
        {
            return source.MoveNext();
        }
        catch (InputException problem)
        {
            failure = problem;
            return false;
        }
    }

    private sealed record Job(PendingChunk Chunk, Task<Table>? Started);
}
