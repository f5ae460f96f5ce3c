using System.Buffers;
using System.Globalization;
using System.Text;
using System.Xml.Linq;
using ExPost.Reporting.Output.Layout;
using SkiaSharp;

namespace ExPost.Reporting.Output.Drawing;

/// <summary>
/// Rewrites Skia's SVG so that it scales, is a fraction of the size, and can stand beside others in a page: it gains a view box, loses
/// its ids and excess digits, and joins runs of like marks into one path. Text stays text, held to its measured width in any font.
/// </summary>
internal static class CompactSvg
{
    /// <summary>Joining stops at this many characters, which keeps a path quick to draw.</summary>
    private const int LongestPath = 4000;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly SearchValues<char> PathSeparators = SearchValues.Create(" MLQCZ");

    private static readonly EqualityComparer<XAttribute> SameAttribute =
        EqualityComparer<XAttribute>.Create((a, b) => a!.Name == b!.Name && a.Value == b.Value);

    public static string Draw(float width, float height, string description, Lettering lettering, Action<SKCanvas> paint)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new(0, 0, width, height), stream))
        {
            paint(canvas);
        }

        stream.Position = 0;
        var root = Element(
            "svg", ("width", Text(width)), ("height", Text(height)), ("viewBox", $"0 0 {Text(width)} {Text(height)}"),
            ("role", "img"), ("aria-label", TerminalText.Safe(description)),
            ("font-family", "Roboto,Arial,Helvetica,sans-serif"), ("font-size", Text(Lettering.Size)),
            ("fill", Palette.Text.ToStringRGB()), ("stroke-linejoin", "round"));
        Copy(XElement.Load(stream), root, lettering);
        foreach (var path in root.Descendants())
        {
            path.SetAttributeValue("d", path.Annotation<StringBuilder>()?.ToString() ?? Value(path, "d"));
        }

        return root.ToString(SaveOptions.DisableFormatting);
    }

    private static void Copy(XElement source, XElement target, Lettering lettering)
    {
        foreach (var element in source.Elements())
        {
            switch (element.Name.LocalName)
            {
                case "clipPath":
                    break;
                case "g":
                    Copy(element, Clip(element, target), lettering);
                    break;
                case "text":
                    target.Add(Label(element, lettering));
                    break;
                case "ellipse":
                    // A stroke of no length with a round cap is a dot.
                    var dot = Element(
                        "path", ("stroke", Value(element, "fill")), ("stroke-width", Text(2 * Number(element, "rx"))),
                        ("stroke-linecap", "round"), ("transform", Value(element, "transform")));
                    Join(target, $"M{Text(Number(element, "cx"))} {Text(Number(element, "cy"))}h0", dot);
                    break;
                case "path":
                    var style = element.Attributes().Where(item => item.Name.LocalName is not ("d" or "stroke-miterlimit"));
                    Join(target, Rounded(Value(element, "d") ?? ""), new(element.Name, style));
                    break;
                default:
                    target.Add(element);
                    break;
            }
        }
    }

    /// <summary>A nested viewport clips like a clip path, and needs no id.</summary>
    private static XElement Clip(XElement group, XElement target)
    {
        string? id = Value(group, "clip-path")?["url(#".Length..^1];
        var box = group.Parent!.Elements(Svg + "clipPath").First(clip => Value(clip, "id") == id).Elements().First();
        string[] place = [Text(Number(box, "x")), Text(Number(box, "y")), Text(Number(box, "width")), Text(Number(box, "height"))];
        if (target.LastNode is not XElement last || Value(last, "viewBox") != string.Join(' ', place))
        {
            target.Add(
                Element(
                    "svg",
                    ("x", place[0]),
                    ("y", place[1]),
                    ("width", place[2]),
                    ("height", place[3]),
                    ("viewBox", string.Join(' ', place))));
        }

        return (XElement)target.LastNode!;
    }

    private static XElement Label(XElement source, Lettering lettering)
    {
        string text = source.Value.Trim();
        bool bold = Value(source, "font-weight") is not null;
        float size = Number(source, "font-size");
        var label = Element(
            "text", ("transform", Value(source, "transform")), ("x", Text(Number(source, "x"))), ("y", Text(Number(source, "y"))),
            ("textLength", Text(lettering.Width(text, bold, size))), ("lengthAdjust", "spacingAndGlyphs"),
            ("font-weight", bold ? "600" : null), ("font-size", size == Lettering.Size ? null : Text(size)),
            ("fill", Value(source, "fill") == Palette.Text.ToStringRGB() ? null : Value(source, "fill")));
        label.Value = text;
        return label;
    }

    /// <summary>Adds a path, or extends the last one when both are strokes in one style.</summary>
    private static void Join(XElement target, string outline, XElement path)
    {
        if (target.LastNode is XElement last && last.Annotation<StringBuilder>() is { Length: < LongestPath } joined
            && Value(path, "stroke") is not null && last.Attributes().SequenceEqual(path.Attributes(), SameAttribute))
        {
            joined.Append(outline);
            return;
        }

        path.AddAnnotation(new StringBuilder(outline));
        target.Add(path);
    }

    /// <summary>Path data to a tenth of a pixel.</summary>
    private static string Rounded(string outline)
    {
        var rounded = new StringBuilder();
        for (var rest = outline.AsSpan(); !rest.IsEmpty;)
        {
            int length = rest.IndexOfAny(PathSeparators) is >= 0 and int end ? end : rest.Length;
            rounded.Append(length == 0 ? rest[..1] : Text(float.Parse(rest[..length], CultureInfo.InvariantCulture)));
            rest = rest[Math.Max(length, 1)..];
        }

        return rounded.ToString();
    }

    private static XElement Element(string name, params (string Name, string? Value)[] attributes) =>
        new(Svg + name, attributes.Where(item => item.Value is not null).Select(item => new XAttribute(item.Name, item.Value!)));

    private static string? Value(XElement element, string name) => element.Attribute(name)?.Value;

    /// <summary>The attribute's first number, or 0 when it is absent.</summary>
    private static float Number(XElement element, string name) =>
        float.Parse((Value(element, name) ?? "0").Split(',')[0], CultureInfo.InvariantCulture);

    private static string Text(float value) => MathF.Round(value, 1).ToString(CultureInfo.InvariantCulture);
}
