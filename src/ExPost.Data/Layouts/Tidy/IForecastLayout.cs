namespace ExPost.Data.Layouts.Tidy;

/// <summary>A layout in which a publisher or a tool keeps forecasts.</summary>
internal interface IForecastLayout
{
    /// <summary>Its name for <c>--source</c>.</summary>
    string Name { get; }

    /// <summary>Whether it only declares roles, and hands on the input's table as it is. Only these are read in batches.</summary>
    bool KeepsTable => false;

    /// <summary>Whether the input looks like this layout. It should look at no more than the head.</summary>
    bool Matches(SourceInput input);

    /// <summary>Reshapes the input, and tells the input's log what it chose or left out.</summary>
    TidyTable Read(SourceInput input);
}
