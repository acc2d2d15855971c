namespace CallCentre;

/// <summary>The queue whose calls have exponential lengths, which planners size a centre by.</summary>
public static class ErlangC
{
    /// <summary>The mean wait in seconds, or infinity if the agents cannot keep up.</summary>
    public static double MeanWait(int agents, double callsPerSecond, double meanLength)
    {
        double load = callsPerSecond * meanLength, blocked = 1;
        if (load >= agents)
        {
            return double.PositiveInfinity;
        }

        // Erlang's B formula, by its recurrence.
        for (int n = 1; n <= agents; n++)
        {
            blocked = load * blocked / (n + load * blocked);
        }

        double waits = blocked / (1 - load / agents * (1 - blocked));
        return waits * meanLength / (agents - load);
    }
}
