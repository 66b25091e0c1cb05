using Evenlight;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers Evenlight with a service collection.</summary>
public static class EvenlightServiceCollectionExtensions
{
    /// <summary>Adds <see cref="IEnhancer"/> as a singleton, unless one is registered already.</summary>
    /// <param name="services">The collection.</param>
    /// <param name="maxThreads">The most threads that one call may use, or -1 for one per processor. A busy server does best with 1.</param>
    public static IServiceCollection AddEvenlight(this IServiceCollection services, int maxThreads = -1)
    {
        ArgumentNullException.ThrowIfNull(services);
        services.TryAddSingleton<IEnhancer>(new Enhancer(new() { MaxThreads = maxThreads }));
        return services;
    }
}
