package dev.bracket.api.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bracket.api.NumberColumn;
import dev.bracket.api.TableAnswer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import tools.jackson.core.io.NumberOutput;
import tools.jackson.databind.json.JsonMapper;

/**
 * Prints a large table in blocks of rows, side by side, with the bytes that the mapper would give. A row often has the same
 * double twice, and finding its digits is slow, so the latest texts are kept.
 */
final class TableWriter {
    private static final int BLOCK_ROWS = 1024;
    private static final int LONGEST_CELL = "-2.2250738585072014E-308,".length();
    private static final int KEPT_BITS = 8;

    private final JsonMapper mapper;
    private final long[] keptCells = new long[1 << KEPT_BITS];
    private final byte[][] keptTexts = new byte[1 << KEPT_BITS][];

    /** By column, a JSON list without its closing bracket, and its length. */
    private final byte[][] texts;

    private final int[] lengths;

    private TableWriter(List<List<?>> columns, int from, int to, JsonMapper mapper) {
        this.mapper = mapper;
        texts = new byte[columns.size()][];
        lengths = new int[columns.size()];
        NumberColumn[] numbers = new NumberColumn[columns.size()];
        for (int column = 0; column < texts.length; column++) {
            numbers[column] = columns.get(column) instanceof NumberColumn cells ? cells : null;
            texts[column] = numbers[column] == null
                    ? mapper.writeValueAsBytes(
                            Arrays.asList(columns.get(column).subList(from, to).toArray()))
                    : new byte[(to - from) * LONGEST_CELL];
            lengths[column] = numbers[column] == null ? texts[column].length - 1 : 0;
        }
        for (int row = from; row < to; row++) {
            for (int column = 0; column < texts.length; column++) {
                if (numbers[column] != null) {
                    append(column, text(numbers[column].at(row)));
                }
            }
        }
    }

    /** The table has at least one row. */
    static void write(TableAnswer table, JsonMapper mapper, OutputStream out, LongConsumer length) throws IOException {
        Map<String, List<?>> byName = table.columns();
        List<List<?>> columns = List.copyOf(byName.values());
        int rows = table.status().size();
        List<TableWriter> blocks = IntStream.rangeClosed(0, (rows - 1) / BLOCK_ROWS)
                .parallel()
                .mapToObj(block ->
                        new TableWriter(columns, block * BLOCK_ROWS, Math.min(rows, (block + 1) * BLOCK_ROWS), mapper))
                .toList();
        List<ByteBuffer> pieces = new ArrayList<>();
        Iterator<String> names = byName.keySet().iterator();
        for (int column = 0; column < columns.size(); column++) {
            pieces.add(ByteBuffer.wrap((column == 0 ? "{" : "],").getBytes(ISO_8859_1)));
            pieces.add(ByteBuffer.wrap(mapper.writeValueAsBytes(names.next())));
            pieces.add(ByteBuffer.wrap(new byte[] {':'}));
            for (int block = 0; block < blocks.size(); block++) {
                byte[] text = blocks.get(block).texts[column];
                text[0] = (byte) (block == 0 ? '[' : ',');
                pieces.add(ByteBuffer.wrap(text, 0, blocks.get(block).lengths[column]));
            }
        }
        pieces.add(ByteBuffer.wrap("]}".getBytes(ISO_8859_1)));
        // Without a length the answer would be sent in hundreds of small chunks, which clients read slowly.
        length.accept(pieces.stream().mapToLong(ByteBuffer::limit).sum());
        for (ByteBuffer piece : pieces) {
            out.write(piece.array(), piece.arrayOffset(), piece.limit());
        }
    }

    private byte[] text(double cell) {
        long bits = Double.doubleToRawLongBits(cell);
        int slot = (int) ((bits * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - KEPT_BITS));
        if (keptCells[slot] != bits || keptTexts[slot] == null) {
            keptCells[slot] = bits;
            keptTexts[slot] = Double.isFinite(cell)
                    ? NumberOutput.toString(cell, true).getBytes(ISO_8859_1)
                    : mapper.writeValueAsBytes(Double.isNaN(cell) ? null : cell);
        }
        return keptTexts[slot];
    }

    private void append(int column, byte[] cell) {
        texts[column][lengths[column]] = ',';
        System.arraycopy(cell, 0, texts[column], lengths[column] + 1, cell.length);
        lengths[column] += cell.length + 1;
    }
}
