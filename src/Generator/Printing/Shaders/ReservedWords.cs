namespace SamplerGen.Generator.Printing.Shaders;

/// <summary>
/// The names that GLSL or HLSL keeps for itself, built-in functions included, since GLSL ES forbids overloading them. One list
/// serves both languages, so that a sampler has the same name in each.
/// </summary>
internal static class ReservedWords
{
    private const string Keywords = """
        active asm asm_fragment atomic_uint attribute auto break buffer case cast catch cbuffer centroid char class coherent
        column_major common compile compile_fragment const const_cast continue decl default defined delete discard do dword
        dynamic_cast else enum explicit export extern external false filter flat for friend fxgroup globallycoherent goto
        groupshared highp if in inline inout input interface invariant layout line lineadj linear lowp main matrix mediump
        mutable namespace new nointerpolation noinline noperspective operator out output packed packoffset partition pass patch
        pixelfragment pixelshader point precise precision private protected public readonly register reinterpret_cast resource
        restrict return row_major sample shared signed sizeof smooth snorm stateblock stateblock_state static static_cast string
        struct subroutine superp switch tbuffer technique technique10 technique11 template this throw triangle triangleadj true
        try typedef typename uniform union unorm unsigned using varying vector vertexfragment vertexshader virtual void volatile
        while writeonly devicecoherent nonprivate queuefamilycoherent shadercallcoherent subgroupcoherent workgroupcoherent
        Asm ASM Decl DECL Pass PASS Technique TECHNIQUE NULL VULKAN
        AppendStructuredBuffer BlendState Buffer ByteAddressBuffer CompileShader ComputeShader ConstantBuffer
        ConsumeStructuredBuffer DepthStencilState DepthStencilView DomainShader GeometryShader HullShader InputPatch LineStream
        OutputPatch PixelShader PointStream RasterizerState RenderTargetView RWBuffer RWByteAddressBuffer RWStructuredBuffer
        SamplerComparisonState SamplerState StructuredBuffer SubpassInput SubpassInputMS Texture TextureBuffer TriangleStream
        VertexShader
        """;

    private const string Functions = """
        abort abs acos acosh all allInvocations allInvocationsEqual any anyInvocation asdouble asfloat asin asinh asint asuint
        atan atan2 atanh barrier bitCount bitfieldExtract bitfieldInsert bitfieldReverse ceil clamp clip cos cosh countbits
        cross ddx ddy degrees determinant dFdx dFdy distance dot dst equal errorf exp exp2 f16tof32 f32tof16 faceforward findLSB
        findMSB firstbithigh firstbitlow floatBitsToInt floatBitsToUint floor fma fmod frac fract frexp ftransform fwidth
        greaterThan greaterThanEqual groupMemoryBarrier imulExtended intBitsToFloat inverse inversesqrt isfinite isinf isnan
        ldexp length lerp lessThan lessThanEqual lit log log10 log2 mad matrixCompMult max memoryBarrier min mix mod modf msad4
        mul noise noise1 noise2 noise3 noise4 normalize not notEqual outerProduct pow printf radians rcp reflect refract
        reversebits round roundEven rsqrt saturate select sign sin sincos sinh smoothstep sqrt step tan tanh texelFetch
        transpose trunc uaddCarry uintBitsToFloat umulExtended usubBorrow and or absoluteDifference addSaturate average
        averageRounded controlBarrier countLeadingZeros countTrailingZeros multiply32x16 pack16 pack32 pack64 subtractSaturate
        AllMemoryBarrier DeviceMemoryBarrier EmitStreamVertex EmitVertex EndPrimitive EndStreamPrimitive GroupMemoryBarrier
        """;

    private const string Scalars = """
        bool double fixed float half int long short uint min10float min12int min16float min16int min16uint
        float16_t float32_t float64_t int16_t int32_t int64_t uint16_t uint32_t uint64_t
        """;

    /// <summary>
    /// How the names of whole families start: of textures and their functions, of macros, and of the include's own.
    /// </summary>
    private static readonly string[] Prefixes = Words("""
        atomic image iimage uimage sampler isampler usampler texture itexture utexture subpass isubpass usubpass shadow1D shadow2D
        tex1D tex2D tex3D texCUBE texelFetch dFd ddx_ ddy_ fwidth interpolateAt memoryBarrier packDouble packHalf packSnorm
        packUnorm unpack gl_ GL_ Texture1D Texture2D Texture3D TextureCube RWTexture Interlocked AllMemoryBarrier
        DeviceMemoryBarrier GroupMemoryBarrier SAMPLERGEN_ Rng_ subgroup
        """);

    private static readonly string[] Sizes = ["1", "2", "3", "4"];

    private static readonly string[] Shapes = ["", .. Sizes, .. Sizes.SelectMany(rows => Sizes.Select(size => $"{rows}x{size}"))];

    public static IReadOnlyCollection<string> All { get; } = new HashSet<string>(
    [
        .. Words($"{Keywords} {Functions} Rng NewRng"),
        .. Words($"{Scalars} vec bvec dvec fvec hvec ivec uvec mat dmat")
            .SelectMany(type => Shapes.Select(shape => type + shape)),
    ]);

    public static bool Has(string name) =>
        All.Contains(name) || Array.Exists(Prefixes, prefix => name.StartsWith(prefix, StringComparison.Ordinal));

    private static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
