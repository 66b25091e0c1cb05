namespace PaintDotNet.ComponentModel;

public interface IObjectRef : IIsDisposed;

public class RefTrackedObject : IObjectRef
{
    public bool IsDisposed { get; private set; }

    public void Dispose()
    {
        Dispose(true);
        IsDisposed = true;
    }

    protected virtual void Dispose(bool disposing)
    {
    }
}
