using PaintDotNet.ComponentModel;
using PaintDotNet.Rendering;

namespace PaintDotNet.Imaging;

public interface IBitmapSource : IObjectRef
{
    SizeInt32 Size { get; }
}

public unsafe interface IBitmapLock : IObjectRef
{
    void* Buffer { get; }

    int BufferStride { get; }
}

public unsafe interface IBitmapLock<TPixel> : IBitmapLock
    where TPixel : unmanaged, INaturalPixelInfo
{
    new TPixel* Buffer { get; }
}
