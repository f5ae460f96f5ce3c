using ExPost.Data.Model.Panels;
using ExPost.Reporting.Model;
using ExPost.Results;

namespace ExPost.Reporting;

/// <summary>A test's result with the keys of the sample that it was run on.</summary>
public sealed record ReportedTest
{
    internal ReportedTest(TestResult result, TestDescription description)
    {
        Result = result;
        Description = description;
    }

    /// <summary>The result.</summary>
    public TestResult Result { get; internal init; }

    /// <summary>The forecaster tested; null for a test of many.</summary>
    public string? Forecaster { get; internal init; }

    /// <summary>The rival, for a comparison.</summary>
    public string? Against { get; internal init; }

    /// <summary>The series; null when the input has only one, unnamed.</summary>
    public string? Series { get; internal init; }

    /// <summary>The horizon, as the source labels it.</summary>
    public int? Horizon { get; internal init; }

    /// <summary>The value of each <c>--by</c> key.</summary>
    public IReadOnlyDictionary<string, string> Group { get; internal init; } = NamedValues<string>.Empty;

    internal TestDescription Description { get; }

    /// <summary>Periods since the last outcome that the forecaster knew.</summary>
    internal int Steps { get; init; } = 1;

    /// <summary>The instruments beside the constant; null for a test that takes none.</summary>
    internal IReadOnlyList<Term>? Instruments { get; init; }

    /// <summary>The p-value after allowing for the other tests of its report; NaN where there are none.</summary>
    internal double AdjustedP { get; init; } = double.NaN;

    /// <summary>Flaws in its setup. They become notes of the result when it joins a report.</summary>
    internal IReadOnlyList<Concern> Concerns { get; init; } = [];

    internal string StatusName => Result.Status == TestStatus.Ok ? "ok" : "undefined";

    internal string Section { get; set; } = "";
}
