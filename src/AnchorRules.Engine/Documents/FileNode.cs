using System.Runtime.InteropServices;
using System.Text;

namespace AnchorRules.Engine.Documents;

/// <summary>A file as the system knows it, under whatever name. .NET tells neither its number nor its kind.</summary>
/// <param name="Device">The file system that holds it.</param>
/// <param name="Number">Its inode, which its hard links share.</param>
/// <param name="IsSpecial">Whether it is a pipe, a device or a socket.</param>
internal sealed record FileNode(ulong Device, ulong Number, bool IsSpecial)
{
    private const int CurrentFolder = -100;
    private const uint KindAndNumber = 0x101;
    private const int KindBits = 0xF000;
    private const int Regular = 0x8000;
    private const int Folder = 0x4000;

    /// <summary>Null if there is no such file, and on any system but Linux.</summary>
    public static FileNode? Of(string path)
    {
        if (!OperatingSystem.IsLinux()) return null;
        try
        {
            var name = Encoding.UTF8.GetBytes(path + '\0');
            if (Statx(CurrentFolder, name, 0, KindAndNumber, out var status) != 0) return null;
            if ((status.Mask & KindAndNumber) != KindAndNumber) return null;
            return new(status.Device, status.Number, (status.Mode & KindBits) is not (Regular or Folder));
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, out Status status);

    /// <summary>Unlike that of <c>stat</c>, the result of <c>statx</c> has one layout on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(0)]
        public uint Mask;

        [FieldOffset(28)]
        public ushort Mode;

        [FieldOffset(32)]
        public ulong Number;

        [FieldOffset(136)]
        public ulong Device;
    }
}
