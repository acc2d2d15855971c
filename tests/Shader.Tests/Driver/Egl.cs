using System.Runtime.InteropServices;

namespace SamplerGen.Shader.Tests.Driver;

/// <summary>Just enough of EGL for an OpenGL context with no window. Silk.NET has no binding of it.</summary>
internal sealed partial class Egl
{
    private const string Library = "libEGL.so.1";

    private const int SurfacelessMesa = 0x31DD, OpenGLApi = 0x30A2, MajorVersion = 0x3098, MinorVersion = 0x30FB, End = 0x3038;

    private readonly nint display, context;

    private Egl(nint display, nint context) => (this.display, this.context) = (display, context);

    /// <summary>An OpenGL 4.3 context, or null if this machine cannot make one.</summary>
    public static Egl? Open()
    {
        if (!NativeLibrary.TryLoad(Library, out _))
        {
            return null;
        }

        nint display = eglGetPlatformDisplay(SurfacelessMesa, 0, 0);
        nint context = display != 0 && eglInitialize(display, 0, 0) != 0 && eglBindAPI(OpenGLApi) != 0
            ? eglCreateContext(display, 0, 0, [MajorVersion, 4, MinorVersion, 3, End])
            : 0;
        return context == 0 ? null : new Egl(display, context);
    }

    public static nint AddressOf(string function) => eglGetProcAddress(function);

    /// <summary>A context belongs to one thread at a time, and tests run on many.</summary>
    public T Use<T>(Func<T> work)
    {
        lock (this)
        {
            Assert.True(eglBindAPI(OpenGLApi) != 0 && eglMakeCurrent(display, 0, 0, context) != 0, "EGL refused the context.");
            try
            {
                return work();
            }
            finally
            {
                _ = eglMakeCurrent(display, 0, 0, 0);
            }
        }
    }

    [LibraryImport(Library)]
    private static partial nint eglGetPlatformDisplay(int platform, nint nativeDisplay, nint attributes);

    [LibraryImport(Library)]
    private static partial int eglInitialize(nint display, nint major, nint minor);

    [LibraryImport(Library)]
    private static partial int eglBindAPI(int api);

    [LibraryImport(Library)]
    private static partial nint eglCreateContext(nint display, nint config, nint shared, ReadOnlySpan<int> attributes);

    [LibraryImport(Library)]
    private static partial int eglMakeCurrent(nint display, nint draw, nint read, nint context);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint eglGetProcAddress(string function);
}
