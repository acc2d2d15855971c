using Particles;

namespace SamplerGen.Engines.Tests;

/// <summary>The MonoGame sample's simulation, which needs no display.</summary>
public class ParticlesTests
{
    [Fact]
    public void ASeedReplays()
    {
        var galaxy = new Galaxy(1);
        Star[] first = Run(galaxy);
        galaxy.Restart(2);
        Assert.False(Run(galaxy).SequenceEqual(first));
        galaxy.Restart(1);
        Assert.True(Run(galaxy).SequenceEqual(first));
        Assert.Equal(100_000, first.Length);
    }

    [Fact]
    public void AStepAllocatesNothing()
    {
        var galaxy = new Galaxy(1);
        galaxy.Step();
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int frame = 0; frame < 10; frame++)
        {
            galaxy.Step();
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static Star[] Run(Galaxy galaxy)
    {
        galaxy.Step();
        galaxy.Step();
        return galaxy.Stars.ToArray();
    }
}
