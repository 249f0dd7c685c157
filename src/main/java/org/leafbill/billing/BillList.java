package org.leafbill.billing;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.leafbill.input.Json;
import org.leafbill.input.Limits;
import org.leafbill.input.Refusal;

/**
 * The bills of one answer. The first two thousand or so are kept as they are. Any more are kept as blocks of JSON, and
 * once there is much of that, compressed to a tenth. They are read back a block at a time, so best in order.
 */
final class BillList extends AbstractList<Bill> implements JsonSerializable {
    /** In lines, of which a bill's other parts weigh about as much as this many. */
    private static final int BILL_WEIGHT = 30;

    private static final int MOST_HELD = 2_000 * BILL_WEIGHT;
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int MOST_UNCOMPRESSED = 24 << 20;

    private final List<Bill> held = new ArrayList<>();
    private long weight;
    private int size;

    /** Each block, by the index of its first bill. */
    private final NavigableMap<Integer, Block> blocks = new TreeMap<>();

    private final ByteArrayOutputStream filling = new ByteArrayOutputStream(0);
    private int filled;
    private long textBytes;
    private long compressedBytes;
    private Map.Entry<Integer, List<Bill>> lastRead = Map.entry(-1, List.of());

    private BigDecimal amountDue = BigDecimal.ZERO;
    private BigDecimal paidOut = BigDecimal.valueOf(0, 2);

    /** Some bills as JSON, with a comma before each. */
    private static final class Block {
        private final byte[] bytes;
        private final boolean compressed;

        Block(ByteArrayOutputStream text, boolean compressed) throws IOException {
            this.compressed = compressed;
            if (!compressed) {
                bytes = text.toByteArray();
                return;
            }
            ByteArrayOutputStream small = new ByteArrayOutputStream();
            Deflater quickly = new Deflater(Deflater.BEST_SPEED);
            try (OutputStream out = new DeflaterOutputStream(small, quickly, 1 << 13)) {
                text.writeTo(out);
            } finally {
                quickly.end();
            }
            bytes = small.toByteArray();
        }

        byte[] text() throws IOException {
            if (!compressed) {
                return bytes;
            }
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
                return in.readAllBytes();
            }
        }
    }

    void append(Bill bill) {
        amountDue = amountDue.add(bill.amountDue());
        paidOut = paidOut.add(Objects.requireNonNullElse(bill.paidOut(), BigDecimal.ZERO));
        size++;
        if (weight < MOST_HELD) {
            weight += BILL_WEIGHT
                    + bill.lines().size()
                    + bill.warnings().size()
                    + BILL_WEIGHT * bill.allocations().size() / 2;
            held.add(bill);
            return;
        }
        try {
            filling.write(',');
            Json.mapper().writeValue(filling, bill);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        filled++;
        if (filling.size() >= BLOCK_BYTES) {
            endBlock();
        }
    }

    /** Ends the list. */
    Bills finish() {
        if (filled > 0) {
            endBlock();
        }
        return new Bills(this);
    }

    BigDecimal amountDue() {
        return amountDue;
    }

    BigDecimal paidOut() {
        return paidOut;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Bill get(int index) {
        return Objects.checkIndex(index, size) < held.size() ? held.get(index) : readBack(index);
    }

    /** Blocks are copied out as they are, unless the writer would lay their bills out or trim them. */
    @Override
    public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
        out.writeStartArray();
        if (out.getOutputTarget() instanceof OutputStream target
                && out.getPrettyPrinter() == null
                && provider.getConfig().findMixInClassFor(Bill.class) == null) {
            write(held, out, provider);
            for (Block block : blocks.values()) {
                out.flush();
                target.write(block.text());
            }
        } else {
            write(this, out, provider);
        }
        out.writeEndArray();
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer types)
            throws IOException {
        serialize(out, provider);
    }

    private static void write(List<Bill> bills, JsonGenerator out, SerializerProvider provider) throws IOException {
        for (Bill bill : bills) {
            provider.defaultSerializeValue(bill, out);
        }
    }

    private void endBlock() {
        textBytes += filling.size();
        try {
            Block block = new Block(filling, textBytes > MOST_UNCOMPRESSED);
            blocks.put(size - filled, block);
            compressedBytes += block.compressed ? block.bytes.length : 0;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        filled = 0;
        filling.reset();
        if (compressedBytes > Limits.BYTES) {
            throw Refusal.tooLarge("", "MiB for one answer, even compressed", Limits.BYTES >> 20);
        }
    }

    private synchronized Bill readBack(int index) {
        Map.Entry<Integer, Block> block = Objects.requireNonNull(blocks.floorEntry(index));
        if (!lastRead.getKey().equals(block.getKey())) {
            try {
                String text = new String(block.getValue().text(), StandardCharsets.UTF_8);
                lastRead = Map.entry(block.getKey(), List.of(Json.read("[" + text.substring(1) + "]", Bill[].class)));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        return lastRead.getValue().get(index - block.getKey());
    }
}
