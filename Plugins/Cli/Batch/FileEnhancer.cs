namespace Evenlight.Cli;

/// <summary>Reads, enhances and writes one file.</summary>
internal sealed class FileEnhancer(PhotoReader reader, IEnhancer enhancer)
{
    /// <summary>Returns the adjustment, and notes on whatever the output could not keep.</summary>
    public (Adjustment Adjustment, List<string> Notes) Enhance(Job job, BatchSettings settings, CancellationToken cancellation)
    {
        FileFormat source = PhotoReader.Identify(job.Input);
        FileFormat target = FileFormat.ByExtension(job.Output) is { CanWrite: true } named ? named : source;
        var file = new AtomicFile(job.Output, settings.Overwrite);

        // A mask is drawn on the photo as it shows, and few viewers honour the orientation tag of the other formats.
        using Photo photo = reader.Read(job.Input, upright: settings.Mask is not null || !target.KeepsOrientationTag, cancellation);
        List<string> notes = [.. photo.Info.Notes];
        SampleType sample = ChooseDepth(photo.Frames[0].Format.Sample, target, settings.Depth, job, notes);
        using Photo? converted = sample == photo.Frames[0].Format.Sample ? null : UserError.About(job.Input, "cannot be converted", () => photo.Blank(sample));
        Photo result = converted ?? photo;
        Adjustment adjustment = UserError.About(job.Input, "cannot be enhanced", () => Apply(job, Select(photo, job, settings.Mask, cancellation), result, settings.Options, cancellation));
        file.Write(temporary => notes.AddRange(PhotoWriter.Write(result, temporary, target, settings.Quality, cancellation)), cancellation);
        return (adjustment, notes);
    }

    private static SampleType ChooseDepth(SampleType input, FileFormat target, SampleType? asked, Job job, List<string> notes)
    {
        // Linear light stays linear in any format that holds floats.
        SampleType wanted = asked is null || (asked == SampleType.FloatingPoint && input == SampleType.HighDynamicRange) ? input : asked.Value;
        SampleType sample = target == FileFormat.Radiance ? SampleType.HighDynamicRange : wanted <= target.Deepest ? wanted : target.Deepest;
        if (asked is not null && Describe(sample) != Describe(wanted))
        {
            throw new UserError($"{job.Output}: {target.Name} cannot hold {Describe(wanted)} samples; leave out --depth or write TIFF");
        }

        if (sample < wanted)
        {
            notes.Add($"{target.Name} cannot hold {Describe(wanted)} samples, so they became {Describe(sample)}");
        }

        return sample;

        static string Describe(SampleType type) => type switch { SampleType.EightBit => "8-bit", SampleType.SixteenBit => "16-bit", _ => "float" };
    }

    private IReadOnlyList<PixelView> Select(Photo photo, Job job, string? maskPath, CancellationToken cancellation)
    {
        if (maskPath is null)
        {
            return photo.Frames;
        }

        PixelView mask = reader.ReadMask(maskPath, cancellation);
        return mask.Bounds == photo.Frames[0].Bounds
            ? [.. photo.Frames.Select(frame => frame.WithMask(mask))]
            : throw new UserError($"{job.Input}: it is {photo.Frames[0].Width}x{photo.Frames[0].Height}, but the mask {maskPath} is {mask.Width}x{mask.Height}");
    }

    private Adjustment Apply(Job job, IReadOnlyList<PixelView> frames, Photo result, EnhancementOptions options, CancellationToken cancellation)
    {
        try
        {
            return enhancer.EnhanceFrames(frames, result.Frames, options, cancellation);
        }
        catch (ArgumentException conflict) when (options is ContrastToneOptions)
        {
            string message = ContrastToneMethod.Info.Parameters.OrderByDescending(parameter => parameter.Name.Length)
                .Aggregate(conflict.Message, (text, parameter) => text.Replace(parameter.Name, "--" + parameter.Flag, StringComparison.Ordinal));
            throw new UserError($"{job.Input}: {message}");
        }
    }
}
