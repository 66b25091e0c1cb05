using Microsoft.Extensions.DependencyInjection;

namespace Evenlight.Tests;

[TestClass]
public class DependencyInjectionTests
{
    [TestMethod]
    public void TheServiceIsRegisteredOnceAndGivesCoresPixels()
    {
        using ServiceProvider services = new ServiceCollection().AddEvenlight(maxThreads: 1).AddEvenlight().BuildServiceProvider(validateScopes: true);
        PixelView image = Images.Scene(50, 40, Images.Rgb);
        PixelView expected = image.With(new GeneralizedOptions());
        services.GetServices<IEnhancer>().Single().Enhance(image);
        Images.AssertSame(expected, image);
    }

    [TestMethod]
    public void ABadDestinationIsRefusedBeforeAnyFrameChanges()
    {
        using ServiceProvider services = new ServiceCollection().AddEvenlight().BuildServiceProvider();
        PixelView[] frames = [Images.Scene(50, 40, Images.Rgb), Images.Scene(50, 40, Images.Rgb)];
        Assert.ThrowsExactly<ArgumentException>(() => services.GetRequiredService<IEnhancer>().EnhanceFrames(frames, [frames[0], PixelView.Allocate(5, 4, Images.Rgb)], new GeneralizedOptions()));
        Images.AssertSame(frames[1], frames[0]);
    }
}
