package dev.bracket.function.script.worker;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** What a request opens with. {@code overrides} is empty unless it is a batch, and {@code nan} unless it stands for NaN in both. */
record Definition(String function, String shared, String overrides, String nan, List<NumberList> lists) {
    /** The value of {@code key} in one problem's params, as doubles in this machine's byte order. */
    record NumberList(int problem, String key, ByteBuffer doubles) {}

    static Definition read(DataInputStream in) throws IOException {
        Definition definition = new Definition(text(in), text(in), text(in), text(in), new ArrayList<>());
        for (int count = in.readInt(); count > 0; count--) {
            definition.lists.add(
                    new NumberList(in.readInt(), text(in), ByteBuffer.wrap(Wire.readBytes(in, Integer.MAX_VALUE))));
        }
        return definition;
    }

    private static String text(DataInputStream in) throws IOException {
        return Wire.readText(in, Integer.MAX_VALUE);
    }
}
