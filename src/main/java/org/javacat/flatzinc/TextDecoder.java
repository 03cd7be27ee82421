package org.javacat.flatzinc;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Decodes a file however it was saved. FlatZinc itself is ASCII, so any encoding that extends ASCII can be read as
 * UTF-8: what does not decode lies in comments and strings.
 */
final class TextDecoder {
    private static final int HEAD = 4;

    private TextDecoder() {}

    static Reader open(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.unread(head);
        if (head.length < HEAD || (head[0] > 0 && head[1] > 0)) {
            return new InputStreamReader(in, StandardCharsets.UTF_8);
        }
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(in)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        return new InputStreamReader(
                marked, marked.hasBOM() ? Charset.forName(marked.getBOMCharsetName()) : unmarked(head));
    }

    /** The first character is ASCII, so its zero bytes tell the width and order. */
    private static Charset unmarked(byte[] head) {
        if (head[0] == 0) {
            return head[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        if (head[1] == 0) {
            return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
