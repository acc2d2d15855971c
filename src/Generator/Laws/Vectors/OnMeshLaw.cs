using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class OnMeshLaw : Law
{
    public override LawPage Page => new(
        "A point on a mesh of triangles, uniform by area. Points lists the vertices, Dimension numbers each. Indices lists three "
            + "vertices for each triangle; without it they are taken three by three.",
        "Points = new[] { 0.0, 0.0, 4.0, 0.0, 4.0, 1.0, 0.0, 3.0 }, Indices = new[] { 0, 1, 2, 0, 2, 3 }, Dimension = 2",
        "A triangle is picked by its area, as Categorical picks. Two sorted uniforms then weigh its vertices.",
        "Turk (1990), Generating random points in triangles")
    {
        Formula =
        [
            "f(x) = 1/A, for x on a triangle",
            "A is the sum of the triangles' areas",
        ],
        Limits = "A flat triangle is never picked, and a mesh with no area is an error. A mesh that comes at run time is "
            + "measured on every call, so draw from it by Fill, or keep it in a Sampler<T>.",
    };

    public override Parameter[] Parameters =>
    [
        Dimensions.Vertices("finite numbers: Dimension for each vertex"),
        Parameter.List(Key.Indices, Domain.Integers(0)) with
        {
            IsOptional = true,
            Condition = "three for each triangle, each from 0 and below the number of vertices",
        },
        Dimensions.Implied with
        {
            Domain = Domain.Integers(2, 3),
            Condition = "2 or 3; it may be left out if the result or a vertex is a tuple or a struct",
        },
    ];

    public override Outcome Describe(Arguments given)
    {
        Series points = given.List(Key.Points)!;
        Value n = Dimensions.OfVertices(given), vertices = Name("vertices", Quotient(points.Length, n));
        given.Require((n >= 2) & (n <= 3), Key.Dimension, "The dimension", n, "2 or 3", Rules.WrongDimension);
        given.RequireLength(Key.Points, points.Length, vertices * n, "a multiple of the dimension");

        Series? indices = given.List(Key.Indices);
        Value corners = indices?.Length ?? vertices, triangles = Name("triangles", Quotient(corners, 3));
        given.Require(
            Equal(3 * triangles, corners),
            indices is null ? Key.Points : Key.Indices,
            indices is null ? "Without Indices, the number of vertices" : "The length of Indices",
            corners,
            "a multiple of 3",
            Rules.WrongDimension);
        if (indices?.Max() is { } last)
        {
            string words = "below the number of vertices" + (vertices.IsConstant ? $", {Numeral(vertices)}" : "");
            given.Require(Name("last", last) < vertices, Key.Indices, "The greatest of Indices", last, words, Rules.OutOfRange);
        }

        // Where each of a triangle's vertices starts in Points.
        Value[] Starts(Value triangle) =>
        [
            .. Enumerable.Range(0, 3).Select(k => 3 * triangle + k)
                .Select(corner => Name("start", n * (indices is null ? corner : ToInteger(indices[corner])))),
        ];

        var box = new Interval(Name("low", points.Min()), Name("high", points.Max()));
        Value size = Name("size", Max(Max(-box.Low, box.High), LeastNormal));
        Series areas = Series.Generate(triangles, triangle => Area(points, n, Starts(triangle), size)).Named("areas");
        given.Require(areas.Max() > 0, Key.Points, "The mesh has no area: every triangle is flat", Rules.OutOfRange);

        Series Draw()
        {
            Value[] starts = Starts(Name("triangle", WeightList.Of(areas).DrawIndex(given)));
            Value u = Name("u", Uniform()), v = Name("v", Uniform()), first = Name("first", Min(u, v));
            Value second = Name("second", Abs(u - v)), third = Name("third", 1 - Max(u, v));
            return Series.Generate(n, i =>
            {
                (Value a, Value b, Value c) = (points[starts[0] + i], points[starts[1] + i], points[starts[2] + i]);
                return Clamp(first * a + second * b + third * c, Min(Min(a, b), c), Max(Max(a, b), c));
            });
        }

        return new RandomVector(n, Draw, box);
    }

    /// <summary>The length of the cross product of two sides, in a unit in which it cannot overflow.</summary>
    private static Value Area(Series points, Value n, Value[] starts, Value size)
    {
        Value[] Side(Value end)
        {
            Value Along(Value i) => (0.5 * points[end + i] - 0.5 * points[starts[0] + i]) / size;
            return [Along(0), Along(1), Select(n > 2, Along(n - 1), 0.0)];
        }

        Value[] p = Side(starts[1]), q = Side(starts[2]);
        Value Cross(int i, int j) => Times(p[i], q[j]) - Times(p[j], q[i]);
        return n.Is(2) ? Abs(Cross(0, 1)) : Hypot(Cross(0, 1), Hypot(Cross(1, 2), Cross(2, 0)));
    }
}
