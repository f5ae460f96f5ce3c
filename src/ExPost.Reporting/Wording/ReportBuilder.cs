using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Model;
using ExPost.Reporting.Model.Charts;
using ExPost.Reporting.Model.Views;
using ExPost.Reporting.Verdicts;

namespace ExPost.Reporting.Wording;

/// <summary>Collects the parts of a report in reading order. Not safe for several threads.</summary>
internal sealed class ReportBuilder
{
    private readonly List<Finding> findings = [];
    private readonly List<string> warnings = [];
    private readonly List<ReportedTest> tests = [];
    private readonly List<ReportTable> tables = [];
    private readonly List<Chart> charts = [];
    private readonly List<ReportSection> sections = [];
    private readonly OrderedDictionary<string, object> settings = [];
    private List<Verdict> verdicts = [];
    private string section = "";

    public string? Title { get; set; }

    public InputSummary? Input { get; set; }

    public bool Alarm { get; set; }

    /// <summary>Whether the findings only say what the input holds, so that no doubt about it withholds them.</summary>
    public bool OnlyDescribes { get; set; }

    /// <summary>The most words that the findings may take; null for any number.</summary>
    public int? MostWords { get; set; }

    /// <inheritdoc cref="Report.Explore"/>
    public Func<Report, RunControl, Explorer>? Explore { get; set; }

    /// <summary>The verdicts so far, as doubts about the input leave them.</summary>
    public IReadOnlyList<Verdict> Verdicts => Standing(new(Input));

    /// <summary>Starts or returns to a section; what is added next stands under it.</summary>
    public void Section(string title, string? introduction = null)
    {
        section = title;
        if (!sections.Exists(known => known.Title == title))
        {
            sections.Add(new(title, introduction));
        }
    }

    /// <summary>Adds a finding. One that opens with its horizon gets a capital, which a forecaster's name never does.</summary>
    public void Finding(Finding finding) => findings.Add(
        finding.Text.StartsWith("horizon ", StringComparison.Ordinal) ? finding with { Text = "H" + finding.Text[1..] } : finding);

    public void Findings(IEnumerable<Finding> more) => more.ToList().ForEach(Finding);

    public void Findings(IEnumerable<string> more) => Findings(more.Select(text => new Finding(text)));

    /// <summary>Adds sections for their tables, tests and charts alone, in a report whose answer is given elsewhere.</summary>
    public void InDetail(Action add)
    {
        var (said, decided) = (findings.Count, verdicts.Count);
        add();
        warnings.AddRange(findings.Skip(said).Where(finding => finding.IsDisclosure).Select(finding => finding.Text));
        findings.RemoveRange(said, findings.Count - said);
        verdicts.RemoveRange(decided, verdicts.Count - decided);
    }

    /// <summary>Adds a warning. Repeats are dropped.</summary>
    public void Warn(string text) => warnings.Add(text);

    /// <summary>Adds the warnings that a run of tests calls for.</summary>
    public void Warn(TestRun run) => warnings.AddRange(ConcernText.Warnings(run));

    public void Setting(string name, object value) => settings[name] = value;

    public void Add(ReportedTest test)
    {
        // A panel has tests by the million, so one is copied only where it must be.
        test = test is { Section: "", Concerns.Count: 0 } ? test : test with { Result = ConcernText.Noted(test), Concerns = [] };
        test.Section = Current();
        tests.Add(test);
    }

    /// <summary>Adds a verdict, and words it if it has no text.</summary>
    public void Add(Verdict verdict) => verdicts.Add(verdict.Text.Length > 0 ? verdict : verdict with { Text = VerdictText.Of(verdict) });

    public void Add(ReportTable table)
    {
        if (tables.Exists(known => known.Name == table.Name))
        {
            throw new InvalidOperationException($"The report already has a table '{table.Name}'.");
        }

        tables.Add(table with { Section = Current() });
    }

    /// <summary>Adds a chart, numbering its name if an earlier chart has it.</summary>
    public void Add(Chart chart)
    {
        string name = chart.Name;
        for (int copy = 2; charts.Exists(known => known.Name == name); copy++)
        {
            name = $"{chart.Name}-{copy}";
        }

        charts.Add(chart with { Name = name, Section = Current() });
    }

    public Report Build(string command, string title, string commandLine)
    {
        WithholdWhatIsDoubted();
        if (MostWords is { } most)
        {
            WordBudget.Trim(findings, most);
        }

        return Assemble(command, title, commandLine);
    }

    /// <summary>The net under every command: no section needs to know of doubts.</summary>
    private void WithholdWhatIsDoubted()
    {
        var block = new DoubtBlock(Input);
        if (OnlyDescribes || !block.WithholdsFindings(anyTest: tests.Count + verdicts.Count > 0))
        {
            return;
        }

        verdicts = Standing(block);
        for (int i = 0; i < tables.Count; i++)
        {
            tables[i] = DoubtText.Withheld(tables[i]);
        }

        findings.RemoveAll(finding => !finding.OnlyMeasures || block.WithholdsFindings(anyTest: false));
        Findings(DoubtText.Findings(block.Doubts, [.. verdicts.Where(verdict => verdict.Answer != Answer.Unclear)], Alarm));
    }

    private List<Verdict> Standing(DoubtBlock block) =>
        verdicts.ConvertAll(verdict => block.Blocks(verdict) ? DoubtText.Withheld(verdict) : verdict);

    private Report Assemble(string command, string title, string commandLine) => new()
    {
        Command = command,
        Title = Title ?? title,
        Input = Input,
        InputSentences = InputText.Sentences(Input),
        Findings = [.. findings.OrderBy(finding => finding.IsNote).Select(finding => finding.Text)],
        FindingVerdicts = [.. findings.OrderBy(finding => finding.IsNote).Select(finding => finding.Verdict)],
        NoteCount = findings.Count(finding => finding.IsNote),
        Verdicts = verdicts,
        Tests = tests,
        Tables = tables,
        Charts = charts,
        Explore = Explore,
        Sections = sections,
        Warnings = [.. (Input?.Warnings ?? []).Concat(warnings).Distinct()],
        Settings = settings,
        CommandLine = commandLine,
        Alarm = Alarm,
    };

    private string Current()
    {
        if (sections.Count == 0)
        {
            Section("Results");
        }

        return section;
    }
}
