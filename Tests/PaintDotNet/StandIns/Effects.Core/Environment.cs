using PaintDotNet.ComponentModel;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace PaintDotNet.Effects;

public interface IEffectInputBitmap : IBitmapSource
{
    IBitmapLock Lock(RectInt32 rect);
}

public interface IEffectInputBitmap<TPixel> : IEffectInputBitmap
    where TPixel : unmanaged, INaturalPixelInfo
{
    new IBitmapLock<TPixel> Lock(RectInt32 rect);
}

public interface IEffectSelectionInfo : IObjectRef
{
    IEffectInputBitmap<ColorAlpha8> MaskBitmap { get; }

    RectInt32 RenderBounds { get; }
}

public interface IBitmapEffectSelectionInfo : IEffectSelectionInfo;

public interface IEffectEnvironment : IObjectRef
{
    IEffectSelectionInfo Selection { get; }

    internal IEffectInputBitmap<ColorBgra32> OpenSource();
}

public interface IBitmapEffectEnvironment : IEffectEnvironment
{
    new IBitmapEffectSelectionInfo Selection { get; }
}

public interface IBitmapEffectOutput : IInternalImpl
{
    RectInt32 Bounds { get; }

    internal IBitmapLock<ColorBgra32> Open();
}

public static class EffectEnvironmentExtensions
{
    public static IEffectInputBitmap<ColorBgra32> GetSourceBitmapBgra32(this IEffectEnvironment environment) => environment.OpenSource();
}

public static class BitmapEffectOutputExtensions
{
    public static IBitmapLock<ColorBgra32> LockBgra32(this IBitmapEffectOutput output) => output.Open();
}
