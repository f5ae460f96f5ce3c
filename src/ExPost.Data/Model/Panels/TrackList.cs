using System.Collections;

namespace ExPost.Data.Model.Panels;

/// <summary>
/// Some tracks, by horizon and then by forecaster. A wide table's columns have the same tracks a block of rows apart, so only the first
/// column's are stored: a backtest has nearly as many tracks as forecasts.
/// </summary>
internal readonly struct TrackList : IReadOnlyList<Track>
{
    private readonly Track[] stored;
    private readonly int first, storedCount, columns, blockRows;

    public TrackList(Track[] tracks)
        : this(tracks, 0, tracks.Length)
    {
    }

    /// <param name="stored">Holds the tracks of the first column.</param>
    /// <param name="first">The first of those.</param>
    /// <param name="count">How many they are.</param>
    /// <param name="columns">The number of columns, each of which is the next forecaster.</param>
    /// <param name="blockRows">The rows of one column.</param>
    public TrackList(Track[] stored, int first, int count, int columns = 1, int blockRows = 0) =>
        (this.stored, this.first, storedCount, this.columns, this.blockRows) = (stored, first, count, columns, blockRows);

    public int Count => storedCount * columns;

    /// <summary>The tracks of the first column.</summary>
    public Span<Track> Stored => stored.AsSpan(first, storedCount);

    /// <summary>The same as a list.</summary>
    public TrackList FirstColumn => new(stored, first, storedCount);

    /// <summary>Where those start in their array.</summary>
    public int Offset => first;

    public Track this[int index] => index < columns ? InColumn(Stored[0], index) : InColumn(Stored[index / columns], index % columns);

    /// <summary>Other tracks of the same array.</summary>
    public TrackList At(int offset, int count) => new(stored, offset, count, columns, blockRows);

    /// <summary>The same tracks, with columns of another length.</summary>
    public TrackList WithBlocks(int rows) => new(stored, first, storedCount, columns, rows);

    /// <summary>The tracks of each horizon.</summary>
    public IEnumerable<TrackList> ByHorizon()
    {
        for (int start = first, end = start + 1; start < first + storedCount; start = end++)
        {
            while (end < first + storedCount && stored[end].Horizon == stored[start].Horizon)
            {
                end++;
            }

            yield return At(start, end - start);
        }
    }

    public Enumerator GetEnumerator() => new(this);

    IEnumerator<Track> IEnumerable<Track>.GetEnumerator() => new Enumerator(this);

    IEnumerator IEnumerable.GetEnumerator() => new Enumerator(this);

    private Track InColumn(Track track, int column) =>
        new(track.Forecaster + column, track.Horizon, track.Steps, track.Start + (column * blockRows), track.Count);

    public struct Enumerator(TrackList list) : IEnumerator<Track>
    {
        private int index = list.first - 1, column = list.columns - 1;

        public readonly Track Current => list.InColumn(list.stored[index], column);

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            (index, column) = column + 1 < list.columns ? (index, column + 1) : (index + 1, 0);
            return index < list.first + list.storedCount;
        }

        public void Reset() => (index, column) = (list.first - 1, list.columns - 1);

        public readonly void Dispose()
        {
        }
    }
}
