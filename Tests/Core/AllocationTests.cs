namespace Evenlight.Tests;

/// <summary>What runs once per area must leave no garbage, or a small photo takes more than 4 bytes per pixel.</summary>
[TestClass]
public class AllocationTests
{
    [TestMethod]
    public void TheCastOfAColourAndItsGainsAllocateNothing()
    {
        // The first call creates the static delegates.
        _ = Cast.Of(new(0.8f, 0.6f, 0.4f)).Gains;
        long before = GC.GetAllocatedBytesForCurrentThread();
        float gainOfBlue = Cast.Of(new(0.8f, 0.6f, 0.4f)).Gains.Z;
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.AreEqual(2, gainOfBlue, 1e-5);
        Assert.AreEqual(0, allocated);
    }
}
