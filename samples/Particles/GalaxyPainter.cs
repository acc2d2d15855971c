using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;

namespace Particles;

/// <summary>Draws each star as a soft dot whose light adds to the others'.</summary>
internal sealed class GalaxyPainter(GraphicsDevice device) : IDisposable
{
    private const int DotSize = 16;
    private const float Winding = 4.2f;
    private const float TurnPerFrame = 0.0012f;

    // One star in this many is also drawn large and faint, as the glow of gas.
    private const int GlowSpacing = 24;

    private static readonly Vector2 DotCentre = new(DotSize / 2f);

    private readonly SpriteBatch batch = new(device);
    private readonly Texture2D dot = MakeDot(device);

    public void Paint(Galaxy galaxy)
    {
        Viewport screen = device.Viewport;
        float zoom = screen.Width / 1280f;
        Matrix view = Matrix.CreateRotationZ(-TurnPerFrame * galaxy.Frame) * Matrix.CreateScale(610 * zoom, 340 * zoom, 1)
            * Matrix.CreateRotationZ(-0.3f) * Matrix.CreateTranslation(screen.Width / 2f, screen.Height / 2f, 0);

        device.Clear(new Color(3, 4, 12));
        batch.Begin(blendState: BlendState.Additive);
        ReadOnlySpan<Star> stars = galaxy.Stars;
        for (int i = 0; i < stars.Length; i++)
        {
            Star star = stars[i];
            (float sin, float cos) = MathF.SinCos(star.Stray + Winding * MathF.Log(star.Radius + 0.08f));
            Vector2 place = Vector2.Transform(star.Radius * new Vector2(cos, sin) + galaxy.OffsetOf(i), view);
            float life = star.Age / star.Lifetime;
            float fade = Math.Min(1, 8 * life * (1 - life));
            Color colour = ColourOf(star);
            Dot(place, zoom * (2.2f + 0.3f * star.Luminosity), colour, fade * (0.13f + 0.13f * star.Luminosity));
            if (i % GlowSpacing == 0)
            {
                Dot(place, zoom * 56, colour, fade * 0.034f);
            }
        }

        batch.End();
    }

    public void Dispose()
    {
        batch.Dispose();
        dot.Dispose();
    }

    private static Color ColourOf(Star star) => star.Population switch
    {
        Population.Bulge => new Color(255, 170, 90),
        Population.Nebula => new Color(255, 80, 150),
        _ => Color.Lerp(new Color(255, 175, 115), new Color(80, 140, 255), 3.2f * star.Radius - 0.35f),
    };

    private static Texture2D MakeDot(GraphicsDevice device)
    {
        var pixels = new Color[DotSize * DotSize];
        for (int i = 0; i < pixels.Length; i++)
        {
            Vector2 fromCentre = new Vector2(i % DotSize + 0.5f, i / DotSize + 0.5f) / DotCentre - Vector2.One;
            float light = Math.Max(0, 1 - fromCentre.LengthSquared());
            pixels[i] = new Color(Color.White, light * light);
        }

        var texture = new Texture2D(device, DotSize, DotSize);
        texture.SetData(pixels);
        return texture;
    }

    private void Dot(Vector2 place, float width, Color colour, float light) =>
        batch.Draw(dot, place, null, new Color(colour, light), 0, DotCentre, width / DotSize, SpriteEffects.None, 0);
}
