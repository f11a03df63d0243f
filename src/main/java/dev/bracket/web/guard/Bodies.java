package dev.bracket.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import dev.bracket.system.Units;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.FastByteArrayOutputStream;

/** Reads a request's body within its limits of size, time and memory. */
record Bodies(Settings.Requests limits) {
    private static final int CHUNK_BYTES = 64 * 1024;

    /** The bytes, their parsed form and the copy for a worker together take up to about this many times the size. */
    private static final int HEAP_PER_BYTE = 12;

    byte[] read(HttpServletRequest request, MemoryBudget.Account memory) throws IOException {
        long declared = request.getContentLengthLong();
        requireWithinSize(declared);
        long deadline = System.nanoTime() + limits.bodyTimeout().toNanos();
        byte[] chunk = new byte[(int) (declared < 0 ? CHUNK_BYTES : Math.min(declared + 1, CHUNK_BYTES))];
        FastByteArrayOutputStream body = new FastByteArrayOutputStream(chunk.length);
        InputStream in = request.getInputStream();
        for (int count = read(in, chunk); count >= 0; count = read(in, chunk)) {
            requireWithinSize((long) body.size() + count);
            if (System.nanoTime() - deadline > 0) {
                throw tooSlow();
            }
            memory.charge((long) count * HEAP_PER_BYTE);
            body.write(chunk, 0, count);
        }
        return inUnicode(body.toByteArrayUnsafe(), request.getCharacterEncoding());
    }

    private int read(InputStream in, byte[] chunk) throws IOException {
        try {
            return in.read(chunk);
        } catch (IOException failure) {
            if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof SocketTimeoutException) {
                throw tooSlow();
            }
            throw failure;
        }
    }

    private ApiException tooSlow() {
        return ApiException.invalid("The body took over " + Units.text(limits.bodyTimeout())
                + " to arrive. Send less at once, and check that Content-Length is its size in bytes.");
    }

    private void requireWithinSize(long bytes) {
        if (bytes > limits.body().toBytes()) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE,
                    "The body is over the limit of " + Units.text(limits.body())
                            + ". Split the batch, or send less in params.");
        }
    }

    /** The JSON reader tells the Unicode encodings apart by itself; any other must be declared. */
    private static byte[] inUnicode(byte[] body, @Nullable String declared) {
        if (declared == null || declared.toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return body;
        }
        try {
            return new String(body, Charset.forName(declared)).getBytes(UTF_8);
        } catch (IllegalCharsetNameException | UnsupportedCharsetException unknown) {
            throw ApiException.invalid("Content-Type names a charset that is not known. Send UTF-8.");
        }
    }
}
