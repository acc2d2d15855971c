using System.CommandLine;
using Dungeon;
using SamplerGen;
using Spectre.Console;

var seed = new Option<string>("--seed") { Description = "Any text. It names the dungeon.", DefaultValueFactory = _ => "crypt" };
var size = new Option<int>("--size") { Description = "How many chunks to explore.", DefaultValueFactory = _ => 400_000 };
size.Validators.Add(result =>
{
    if (result.Tokens is [var token] && int.TryParse(token.Value, out int count) && count < 1)
    {
        result.AddError($"--size is {count}, but must be at least 1.");
    }
});

var command = new RootCommand("Loots a dungeon, and prints the exact odds beside what it found.") { seed, size };
command.SetAction(arguments => Explore(arguments.GetValue(seed)!, arguments.GetValue(size)));
return command.Parse(args).Invoke();

static void Explore(string name, int chunks)
{
    var world = new World(name);
    var expedition = new Expedition(Rng.FromText(name).Split());
    string Entrance() => string.Join(", ", world.Chunk(0, 0).Select(chest => $"{chest.Quantity} {chest.Item}"));

    AnsiConsole.WriteLine($"Chunk (0, 0), loaded first: {Entrance()}");
    int side = (int)Math.Ceiling(Math.Sqrt(chunks));
    for (int i = 0; i < chunks; i++)
    {
        Array.ForEach(world.Chunk(i % side - side / 2, i / side - side / 2), expedition.Open);
    }

    AnsiConsole.WriteLine($"Chunk (0, 0), loaded last:  {Entrance()}");
    Table table = new Table().AddColumn("In a chest").AddColumns(Number("Exact"), Number("Simulated"), Number("Out of"));
    foreach (Odds odds in expedition.Odds())
    {
        string share = odds.Tries == 0 ? "" : $"{(double)odds.Hits / odds.Tries:P3}";
        table.AddRow(odds.Event, $"{odds.Exact:P3}", share, $"{odds.Tries:N0}");
    }

    AnsiConsole.Write(table);
    AnsiConsole.WriteLine($"The longest run without a relic was {expedition.LongestDrought} chests.");
}

static TableColumn Number(string heading) => new TableColumn(heading).RightAligned();
