namespace SamplerGen.CompilerServices;

/// <summary>A binary heap, whose top has the greatest priority. .NET Standard has no priority queue.</summary>
internal sealed class BestFirst<T>(Func<T, double> priority)
    where T : class
{
    private readonly List<T> items = [];

    public int Count => items.Count;

    public T Top => items[0];

    /// <summary>Everything in it, in an order that depends only on what was added and taken.</summary>
    public List<T> Items => items;

    public void Add(T item)
    {
        int place = items.Count;
        items.Add(item);
        for (double rank = priority(item); place > 0 && priority(items[(place - 1) / 2]) < rank; place = (place - 1) / 2)
        {
            items[place] = items[(place - 1) / 2];
        }

        items[place] = item;
    }

    public T Take()
    {
        T top = items[0], moved = items[items.Count - 1];
        int place = 0, count = items.Count - 1;
        for (int child = 1; child < count; place = child, child = 2 * child + 1)
        {
            child += child + 1 < count && priority(items[child + 1]) > priority(items[child]) ? 1 : 0;
            if (!(priority(items[child]) > priority(moved)))
            {
                break;
            }

            items[place] = items[child];
        }

        items[place] = moved;
        items.RemoveAt(count);
        return top;
    }
}
