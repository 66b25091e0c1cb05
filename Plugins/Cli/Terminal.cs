namespace Evenlight.Cli;

/// <summary>All output. On a terminal a progress bar stays below the lines; when piped there are only lines.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive)
{
    private const int BarWidth = 30;

    private readonly Lock gate = new();
    private string bar = "";

    /// <summary>A file name must not move the cursor or break a line.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? '?' : letter));

    public void Say(string line) => Write(Output, line);

    public void Warn(string line) => Write(Error, $"note: {line}");

    public void Fail(string line) => Write(Error, $"error: {line}");

    /// <summary>Draws the bar, or removes it when all is done.</summary>
    public void ShowProgress(int done, int total)
    {
        lock (gate)
        {
            Erase();
            bar = IsInteractive && done < total ? $"[{new string('#', BarWidth * done / total),-BarWidth}] {done}/{total}" : "";
            Output.Write(bar);
        }
    }

    private void Write(TextWriter writer, string line)
    {
        lock (gate)
        {
            Erase();
            writer.WriteLine(Printable(line));
            Output.Write(bar);
        }
    }

    private void Erase() => Output.Write(bar.Length == 0 ? "" : $"\r{new string(' ', bar.Length)}\r");
}
