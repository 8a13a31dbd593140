TermKit.Benchmarks.Workloads.Worker.Run(args[1..]);
