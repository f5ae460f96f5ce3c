using ExPost.Data.Model.Columns;

namespace ExPost.Data.Model.Panels;

/// <summary>The order in which tables list forecasters, of whom one batch may have only some.</summary>
/// <param name="Given">Their order in the input, where that is kept. Otherwise they go by name, whatever the rows' order.</param>
/// <param name="Asked">The names in <c>--forecast</c>, which come after any others, in their order.</param>
internal sealed record ForecasterOrder(IReadOnlyList<string>? Given, IReadOnlyList<string> Asked)
{
    /// <summary>The indexes of some names, in order.</summary>
    public IEnumerable<int> Of(IReadOnlyList<string> names)
    {
        static Dictionary<string, int> Places(IEnumerable<string> all) =>
            all.Index().DistinctBy(one => one.Item).ToDictionary(one => one.Item, one => one.Index);
        var (given, asked) = (Places(ReferenceEquals(Given, names) ? [] : Given ?? []), Places(Asked));
        var order = Given is null ? RowKeys.NaturalOrder(names) : Enumerable.Range(0, names.Count);
        return order.OrderBy(i => asked.GetValueOrDefault(names[i], -1)).ThenBy(i => given.GetValueOrDefault(names[i], int.MaxValue));
    }
}
