return StandardStreams.Use(terminal => args is [] ? PromptLoop.Run(terminal) : CommandLine.Run(args, terminal));
