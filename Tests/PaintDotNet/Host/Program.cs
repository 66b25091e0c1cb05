using System.Runtime.InteropServices;
using Evenlight.TestHost;

// Runs every scenario on a plugin folder. With --hold it keeps the files open instead, as a running Paint.NET does.
if (args is not ([_] or [_, "--hold"]))
{
    Console.Error.WriteLine("Usage: Evenlight.PaintDotNet.Host <plugin folder> [--hold]");
    return 2;
}

var plugin = new PluginFolder(args[0]);
Console.WriteLine($"Loaded {plugin.Effects.Count} effects on {RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}");
if (args.Length == 2)
{
    Console.ReadLine();
    return 0;
}

foreach (string title in Scenarios.Titles)
{
    foreach ((string name, Action<Scenarios> run) in Scenarios.All)
    {
        run(new Scenarios(plugin, title));
        Console.WriteLine($"ok: {title}: {name}");
    }
}

Console.WriteLine("All scenarios passed.");
return 0;
