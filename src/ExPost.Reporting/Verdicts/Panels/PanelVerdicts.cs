using ExPost.Reporting.Evidence.Panels;
using ExPost.Results;

namespace ExPost.Reporting.Verdicts.Panels;

/// <summary>What a corrected panel says under the question that its test answers.</summary>
/// <param name="run">The tests.</param>
/// <param name="found">Their families.</param>
/// <param name="ask">Turns one judged test into a verdict; null where it bears on no question.</param>
internal sealed class PanelVerdicts(PanelRun run, Discoveries found, Func<Judgement, Verdict?> ask)
{
    /// <summary>The survivors beyond these stand only in the table of adjusted p-values.</summary>
    public const int MostSurvivors = 100;

    /// <summary>
    /// One verdict for each question, on whether it holds for anyone: by Holm, or else by the joint test, which has no side.
    /// Survivors that point opposite ways leave it unclear.
    /// </summary>
    public IEnumerable<Verdict> Pooled(AnyDiscovery any)
    {
        foreach (var question in ByHolm(any).GroupBy(verdict => verdict.Question))
        {
            Verdict[] firm = [.. question.Where(verdict => verdict.Answer != Answer.Unclear)];
            var strongest = (firm.Length > 0 ? firm : question.AsEnumerable()).MinBy(verdict => verdict.PValue)!;
            var whole = Whole(strongest);
            bool sideless = question.Key is Question.Biased or Question.Inefficient or Question.Miscalibrated or Question.Changed;
            yield return firm.Length == 0 && sideless && Joint(any) is { IsClear: true } joint
                ? whole with { Answer = Answer.Yes, Test = joint.Result.Test, PValue = joint.PValue }
                : Array.TrueForAll(firm, verdict => verdict.Answer == strongest.Answer) ? whole
                : whole with { Answer = Answer.Unclear, PValue = double.NaN };
        }
    }

    /// <summary>A verdict for each of the strongest survivors of Benjamini-Hochberg, with its adjusted p-value.</summary>
    public IEnumerable<Verdict> Survivors() => found.Strongest().Take(MostSurvivors)
        .Select(one => Ask(one.Family, one.Member, one.Family[Procedure.BenjaminiHochberg]![one.Member])).OfType<Verdict>();

    /// <summary>The test of the mean forecast, where there is just one: several would need a correction of their own.</summary>
    public static Judgement? Consensus(ConsensusRecord[] records, double alpha) =>
        Array.FindAll(records, record => record.IsMean && !double.IsNaN(record.Test.Result.PValue)) is [var only]
            ? new(only.Test, alpha)
            : null;

    /// <summary>The survivors of Holm, and each family's nearest miss where it has none.</summary>
    private IEnumerable<Verdict> ByHolm(AnyDiscovery any)
    {
        int start = 0;
        foreach (var family in found.Leading)
        {
            foreach (int member in family.Order.TakeWhile((member, rank) => rank == 0 || any.Holm[start + member] <= found.Alpha))
            {
                if (Ask(family, member, any.Holm[start + member]) is { } verdict)
                {
                    yield return verdict;
                }
            }

            start += family.Members.Length;
        }
    }

    private Verdict? Ask(Family family, int member, double adjusted) =>
        ask(new(run.Tests[family.Members[member]] with { AdjustedP = adjusted }, found.Alpha));

    private Judgement? Joint(AnyDiscovery any) =>
        found.Leading.Where(family => family.Joint is not null).MinBy(family => family.Joint!.PValue) is { Joint: { } joint }
            ? new(new ReportedTest(joint, run.Entry.Description) { AdjustedP = any.JointP }, found.Alpha)
            : null;

    /// <summary>One test's answer, under the keys that all the tests share.</summary>
    private Verdict Whole(Verdict one)
    {
        var (forecaster, series, horizon, n) = (one.Forecaster, one.Series, one.Horizon, 0L);
        foreach (var test in found.Leading.SelectMany(run.Defined))
        {
            (forecaster, series) = (test.Forecaster == forecaster ? forecaster : null, test.Series == series ? series : null);
            (horizon, n) = (test.Horizon == horizon ? horizon : null, n + (test.Result.Test == one.Test ? test.Result.N : 0));
        }

        return new(one.Question, one.Answer)
        {
            Forecaster = forecaster,
            Against = one.Against,
            Series = series,
            Horizon = horizon,
            Group = found.Leading.Count == 1 ? one.Group : NamedValues<string>.Empty,
            N = n,
            Test = one.Test,
            PValue = one.PValue,
        };
    }
}
