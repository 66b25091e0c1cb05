namespace PaintDotNet;

public interface IInternalImpl;

public interface IIsDisposed : IDisposable
{
    bool IsDisposed { get; }
}
