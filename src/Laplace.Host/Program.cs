using Laplace.Host;

return StandardStreams.Use(terminal => args is [] ? Repl.Run(terminal) : CommandLine.Run(args, terminal));
