using System.CommandLine;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.Xna.Framework.Graphics;
using Particles;

var seed = new Option<ulong>("--seed") { Description = "The galaxy to show.", DefaultValueFactory = _ => 42 };
var frames = new Option<int?>("--frames") { Description = "Close after this many frames, and report on them." };
var screenshot = new Option<FileInfo>("--screenshot") { Description = "Save the last of those frames as a PNG." };
var command = new RootCommand("A galaxy of 100,000 particles, drawn with MonoGame.") { seed, frames, screenshot };
command.SetAction(given => Show(given.GetValue(seed), given.GetValue(frames), given.GetValue(screenshot)));
return command.Parse(args).Invoke();

static int Show(ulong seed, int? frames, FileInfo? screenshot)
{
    if (frames < 1 || (screenshot is not null && frames is null))
    {
        Console.Error.WriteLine(frames is null ? "--screenshot needs --frames." : "--frames must be at least 1.");
        return 2;
    }

    try
    {
        var galaxy = new Galaxy(seed);
        using var picture = new MemoryStream();
        using var game = new GalaxyGame(galaxy) { Frames = frames, Screenshot = screenshot is null ? null : picture };
        game.Run();

        string state = Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(galaxy.Stars)), 0, 8);
        Console.WriteLine($"Seed {galaxy.Seed}, frame {galaxy.Frame}, state {state}");
        Console.WriteLine($"Allocated after the first {GalaxyGame.WarmUpFrames} frames: {game.BytesAllocated} bytes");
        if (screenshot is not null && picture.Length > 0)
        {
            File.WriteAllBytes(screenshot.FullName, picture.ToArray());
        }

        return 0;
    }
    catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine($"The screenshot could not be saved: {fault.Message}");
        return 1;
    }
    catch (Exception fault) when (fault is NoSuitableGraphicsDeviceException or PlatformNotSupportedException)
    {
        Console.Error.WriteLine($"This sample needs a display with OpenGL: {fault.Message}");
        return 1;
    }
}
