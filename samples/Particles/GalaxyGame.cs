using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;
using Microsoft.Xna.Framework.Input;

namespace Particles;

/// <summary>
/// The window. It steps in Draw, which MonoGame never repeats to catch up, so frame n is the same at any speed.
/// </summary>
internal sealed class GalaxyGame : Game
{
    /// <summary>The frames in which MonoGame's buffers grow to their size.</summary>
    public const int WarmUpFrames = 10;

    private readonly Galaxy galaxy;
    private GalaxyPainter? painter;
    private KeyboardState keysBefore;
    private int framesDrawn;
    private long allocatedWhenWarm;

    public GalaxyGame(Galaxy galaxy)
    {
        this.galaxy = galaxy;
        _ = new GraphicsDeviceManager(this) { PreferredBackBufferWidth = 1280, PreferredBackBufferHeight = 720 };
        IsMouseVisible = true;
    }

    /// <summary>How many frames to draw before closing, if not until the user closes it.</summary>
    public int? Frames { get; init; }

    /// <summary>Where to write the last of those frames, as a PNG.</summary>
    public Stream? Screenshot { get; init; }

    /// <summary>What the game's thread has allocated since the warm-up, MonoGame's own loop included.</summary>
    public long BytesAllocated { get; private set; }

    protected override void LoadContent()
    {
        Window.Title = "SamplerGen: R replays, N takes the next seed, Esc quits";
        painter = new GalaxyPainter(GraphicsDevice);
    }

    protected override void UnloadContent() => painter?.Dispose();

    protected override void Update(GameTime gameTime)
    {
        KeyboardState keys = Keyboard.GetState();
        bool Pressed(Keys key) => keys.IsKeyDown(key) && keysBefore.IsKeyUp(key);

        if (Pressed(Keys.Escape))
        {
            Exit();
        }
        else if (Pressed(Keys.R) || Pressed(Keys.N))
        {
            galaxy.Restart(Pressed(Keys.N) ? galaxy.Seed + 1 : galaxy.Seed);
        }

        keysBefore = keys;
    }

    protected override void Draw(GameTime gameTime)
    {
        if (framesDrawn == Frames)
        {
            return;
        }

        galaxy.Step();
        painter!.Paint(galaxy);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        if (++framesDrawn <= WarmUpFrames)
        {
            allocatedWhenWarm = allocated;
        }

        BytesAllocated = allocated - allocatedWhenWarm;
        if (framesDrawn == Frames)
        {
            SaveScreenshot();
            Exit();
        }
    }

    private void SaveScreenshot()
    {
        if (Screenshot is null)
        {
            return;
        }

        (int width, int height) = (GraphicsDevice.Viewport.Width, GraphicsDevice.Viewport.Height);
        var pixels = new Color[width * height];
        GraphicsDevice.GetBackBufferData(pixels);
        using var picture = new Texture2D(GraphicsDevice, width, height);
        picture.SetData(Array.ConvertAll(pixels, pixel => new Color(pixel, 255)));
        picture.SaveAsPng(Screenshot, width, height);
    }
}
