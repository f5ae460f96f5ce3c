using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExPost.Measures;

/// <summary>A few forecasts that wait to be summed, laid out so that four go through each instruction.</summary>
internal struct AccuracyCases()
{
    public const int Most = 128;

    private Four[] fours = new Four[1];

    public int Count { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double actual, double forecast, double known, ErrorScale scale, double weight)
    {
        int count = Count++;
        var all = (uint)(count >> 2) < (uint)fours.Length ? fours : Grow();
        ref double lane = ref Unsafe.Add(ref Unsafe.As<Four, double>(ref all[count >> 2]), count & 3);
        lane = actual;
        Unsafe.Add(ref lane, 4) = forecast;
        Unsafe.Add(ref lane, 8) = known;
        Unsafe.Add(ref lane, 12) = weight;
        Unsafe.Add(ref lane, 16) = scale.Absolute;
        Unsafe.Add(ref lane, 20) = scale.Squared;
    }

    /// <summary>Hands over the cases, filled up with weightless ones. They last until the next is added.</summary>
    public ReadOnlySpan<Four> Take()
    {
        while (Count % 4 != 0)
        {
            Add(0, 0, 0, default, 0);
        }

        var taken = fours.AsSpan(0, Count / 4);
        Count = 0;
        return taken;
    }

    private Four[] Grow()
    {
        Array.Resize(ref fours, Math.Min(4 * fours.Length, Most / 4));
        return fours;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct Four
    {
        public Vector256<double> Actual, Forecast, Known, Weight, AbsoluteScale, SquaredScale;
    }
}
