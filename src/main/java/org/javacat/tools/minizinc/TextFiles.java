package org.javacat.tools.minizinc;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Reads text however an editor or a spreadsheet saved it, and writes it so that a crash leaves no half file. */
public final class TextFiles {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFiles() {}

    /** The file's text with {@code \n} line ends. Bytes that are not Unicode are read as Windows-1252. */
    public static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder, not a file");
        }
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            String marked = in.getBOMCharsetName();
            byte[] bytes = in.readAllBytes();
            String text = marked == null ? decode(bytes) : new String(bytes, Charset.forName(marked));
            return text.replaceAll("\r\r?\n|\r", "\n");
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }

    public static void writeAtomically(Path file, String text) throws IOException {
        writeAtomically(file, text.getBytes(UTF_8));
    }

    static void writeAtomically(Path file, byte[] content) throws IOException {
        try {
            Path folder = file.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
            try {
                Files.write(draft, content, StandardOpenOption.CREATE_NEW);
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** A new file in the system's temporary folder. The caller deletes it. */
    public static Path writeTemporary(String prefix, String suffix, String text) throws IOException {
        Path file = Path.of(System.getProperty("java.io.tmpdir"), prefix + suffix);
        try {
            file = Files.createTempFile(prefix, suffix);
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** The system's own message names a draft, or for a full disk no file at all. */
    public static IOException cannotWrite(Path file, IOException cause) {
        String obstacle = cause instanceof FileAlreadyExistsException inTheWay ? " (" + inTheWay.getFile() + ")" : "";
        return new IOException("cannot write " + file + ": " + reason(cause) + obstacle, cause);
    }

    /** What went wrong, without the path. Some exceptions say it only by their class. */
    public static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
        return reason == null ? fault.getClass().getSimpleName() : reason;
    }

    /** Sixteen hexadecimal digits that identify some content. */
    public static String fingerprint(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java platform has SHA-256", e);
        }
    }
}
