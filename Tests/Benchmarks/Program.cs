using Evenlight.Benchmarks;
using Evenlight.Cli;

var terminal = new Terminal(Console.Out, Console.Error, IsInteractive: false);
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
        return new PairScores(command.Length == 0 ? ["generalized"] : command, terminal).Run(folder);
    case ["steady", var folder, .. var method] when Directory.Exists(folder) && method.Length <= 1:
        return SteadinessScores.Run(folder, method.FirstOrDefault("generalized"), terminal);
    case ["degrade", var photos, var folder, .. var kinds] when Directory.Exists(photos) && kinds.All(kind => kind is "punchy" or "dim" or "tinted"):
        return DegradedPairs.Run(photos, folder, terminal, punchy: kinds.Contains("punchy"), dim: kinds.Contains("dim"), tinted: kinds.Contains("tinted"));
    default:
        Console.Error.WriteLine("""
            speed [pattern...]            24 MP beside OpenCV, libvips, ImageSharp and a memory copy
            scale                         first call, time and memory from 0.25 to 240 MP
            score <folder> [command...]   an evenlight command on <folder>/<set>/input against <set>/reference
            steady <folder> [method]      how far small changes to those inputs move the result: mean / worst / number at 1 or more
            degrade <photos> <folder>     make such sets from good photos: casts, fading and wrong exposures
              ... punchy                  in their place, the casts of a camera with a strong matrix and an S-curve
              ... dim                     in their place, the casts on photos that are two stops under; with punchy, that camera's
              ... tinted                  in their place, green, olive and magenta casts; goes with either of those
            """);
        return 2;
}
