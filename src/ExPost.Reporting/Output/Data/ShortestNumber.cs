using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ExPost.Reporting.Output.Data;

/// <summary>Writes the shortest text that reads back to the same double, as the runtime does, but faster for everyday sizes.</summary>
internal static class ShortestNumber
{
    public const int MostBytes = 48;

    private const double LogOfTwo = 0.30102999566398120;
    private const ulong LeadingBit = 1UL << 52, Eight = 100_000_000, Zeros = '0' * 0x0101_0101_0101_0101UL;

    private static ReadOnlySpan<ulong> PowersOfFive =>
    [
        1, 5, 25, 125, 625, 3_125, 15_625, 78_125, 390_625, 1_953_125, 9_765_625, 48_828_125, 244_140_625, 1_220_703_125, 6_103_515_625,
        30_517_578_125, 152_587_890_625, 762_939_453_125, 3_814_697_265_625, 19_073_486_328_125, 95_367_431_640_625,
    ];

    /// <summary>Returns the number of bytes written. Those after them may be changed too.</summary>
    public static int Write(double value, Span<byte> text)
    {
        double size = Math.Abs(value);
        if (size is not (>= 1e-4 and < 1e15) || Digits(size) is not var (digits, decimals))
        {
            value.TryFormat(text, out int written, default, CultureInfo.InvariantCulture);
            return written;
        }

        text[0] = (byte)'-';
        long whole = (long)size;
        int end = value < 0 ? 1 : 0, length = 1;
        text[end] = (byte)('0' + whole);
        if (whole is >= 10 and < 100)
        {
            (text[end], text[end + 1], length) = ((byte)('0' + (whole / 10)), (byte)('0' + (whole % 10)), 2);
        }
        else if (whole >= 100)
        {
            whole.TryFormat(text[end..], out length, default, CultureInfo.InvariantCulture);
        }

        end += length;
        digits -= whole == 0 ? 0 : (ulong)whole * PowerOfTen(decimals);
        if (digits == 0)
        {
            return end;
        }

        // Of at most seventeen digits, only one can stand before the last sixteen decimals.
        text[end++] = (byte)'.';
        int beyond = Math.Max(0, decimals - 16);
        var (first, rest) = Math.DivRem(digits * PowerOfTen(16 + beyond - decimals), Eight * Eight);
        ulong middle = Spread(rest / Eight), last = Spread(rest % Eight);
        BinaryPrimitives.WriteUInt64LittleEndian(text[end..], (first << (8 * (beyond - 1))) | Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[(end + beyond)..], middle | Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[(end + beyond + 8)..], last | Zeros);
        return end + beyond
            + (last != 0 ? 16 - (BitOperations.LeadingZeroCount(last) / 8) : 8 - (BitOperations.LeadingZeroCount(middle) / 8));
    }

    private static ulong PowerOfTen(int power) => PowersOfFive[power] << power;

    /// <summary>Eight digits, one to a byte, with the first in the lowest. They are split into fours, pairs and single ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(ulong digits)
    {
        ulong fours = (digits / 10_000) | ((digits % 10_000) << 32), hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
        ulong pairs = hundreds | ((fours - (100 * hundreds)) << 16), tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((pairs - (10 * tens)) << 8);
    }

    /// <summary>
    /// With so many decimals that the numbers which round to this one span from 1 to 10 units, at most one multiple of ten is among them.
    /// That is the shortest, and failing it the nearest unit (Giulietti's Schubfach). Null for a tie, and for the lopsided span of a
    /// power of two.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Digits, int Decimals)? Digits(double value)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value), mantissa = (bits & (LeadingBit - 1)) | LeadingBit;
        int halvings = 1075 - (int)(bits >> 52), decimals = (int)(halvings * LogOfTwo) + 1, shift = halvings - decimals + 1;
        ulong five = PowersOfFive[decimals], high = Math.BigMul(2 * mantissa, five, out ulong low);
        ulong floor = (high << (64 - shift)) | (low >> shift);
        long remainder = (long)(low & ((1UL << shift) - 1)), half = 1L << (shift - 1);
        ulong under = floor + (ulong)((remainder - (long)five) >> shift), most = floor + (ulong)((remainder + (long)five) >> shift);
        return mantissa == LeadingBit ? null
            : most / 10 * 10 > under ? (most / 10, decimals - 1)
            : remainder == half ? null
            : (floor + (remainder > half ? 1UL : 0), decimals);
    }
}
