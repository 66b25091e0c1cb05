using System.Runtime.InteropServices;
using Evenlight.Cli;

// The work stops at the next safe point and removes its temporary files; a second signal ends it at once.
using var interruption = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return App.Run(args, new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsOutputRedirected), interruption.Token);

void Interrupt(PosixSignalContext context)
{
    context.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}
