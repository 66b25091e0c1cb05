using Evenlight.Benchmarks;

switch (args)
{
    case ["speed", .. var filters]:
        return SpeedReport.Run(filters);
    case ["scale"]:
        return ScaleReport.Run();
    case [ScaleReport.ChildCommand, var method, var megapixels, var depth]:
        ScaleReport.RunOne(method, megapixels, depth);
        return 0;
    case ["score", var folder, .. var command] when Directory.Exists(folder):
        return PairScores.Run(folder, command.Length == 0 ? ["generalized"] : command);
    default:
        Console.Error.WriteLine("""
            speed [pattern...]            24 MP beside OpenCV, libvips, ImageSharp and a memory copy
            scale                         first call, time and memory from 0.25 to 240 MP
            score <folder> [command...]   an evenlight command on <folder>/<set>/input against <set>/reference
            """);
        return 2;
}
