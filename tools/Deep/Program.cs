using System.CommandLine;
using SamplerGen.Deep;

var seconds = new Option<double>("--seconds")
{
    Description = "Stop after about this long. The next run goes on from there.",
    DefaultValueFactory = _ => double.PositiveInfinity,
};
var root = new RootCommand("The deep statistical run. It resumes from artifacts/deep; delete that to start again.") { seconds };
root.SetAction(given => DeepRun.Resume(given.GetValue(seconds)));

Argument<string> source = new Argument<string>("source").AcceptOnlyFromAmong([.. Words.Sources.Keys]);
var words = new Command("words", "Write raw random words to standard output, for dieharder.") { source };
words.SetAction(given => Words.Write(Words.Sources[given.GetRequiredValue(source)]));
root.Add(words);

var growth = new Command("growth", "Measure how a build grows with the size of a constant list.");
growth.SetAction(_ => Growth.Report());
root.Add(growth);

return root.Parse(args).Invoke();
