using System.Runtime.InteropServices;

namespace PaintDotNet.Imaging;

public interface IPixelInfo : IInternalImpl;

public interface INaturalPixelInfo : IPixelInfo;

[StructLayout(LayoutKind.Sequential, Size = 4)]
public struct ColorBgra32 : INaturalPixelInfo;

[StructLayout(LayoutKind.Sequential, Size = 1)]
public struct ColorAlpha8 : INaturalPixelInfo;
