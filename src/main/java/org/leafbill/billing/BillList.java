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
 * The bills of one answer. The first two thousand or so are kept as they are. Any more are kept as compressed JSON, in a
 * tenth of the memory, and read back a block at a time, so they are best read in order.
 */
final class BillList extends AbstractList<Bill> implements JsonSerializable {
    /** In lines, of which a bill's other parts weigh about as much as this many. */
    private static final int BILL_WEIGHT = 30;

    private static final int MOST_HELD = 2_000 * BILL_WEIGHT;
    private static final int BLOCK_BYTES = 1 << 18;

    private final List<Bill> held = new ArrayList<>();
    private long weight;
    private int size;

    /** Each block, by the index of its first bill. */
    private final NavigableMap<Integer, byte[]> blocks = new TreeMap<>();

    private final ByteArrayOutputStream filling = new ByteArrayOutputStream(0);
    private int packed;
    private long packedBytes;
    private Map.Entry<Integer, List<String>> lastRead = Map.entry(-1, List.of());

    private BigDecimal amountDue = BigDecimal.ZERO;
    private BigDecimal paidOut = BigDecimal.valueOf(0, 2);

    void append(Bill bill) {
        amountDue = amountDue.add(bill.amountDue());
        paidOut = paidOut.add(Objects.requireNonNullElse(bill.paidOut(), BigDecimal.ZERO));
        weight += BILL_WEIGHT + bill.lines().size() + bill.warnings().size();
        size++;
        if (weight <= MOST_HELD) {
            held.add(bill);
            return;
        }
        try {
            filling.write(Json.mapper().writeValueAsBytes(bill));
            filling.write('\n');
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        if (filling.size() >= BLOCK_BYTES) {
            pack();
        }
    }

    /** Ends the list. */
    Bills finish() {
        if (filling.size() > 0) {
            pack();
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
        return Objects.checkIndex(index, size) < held.size() ? held.get(index) : Json.read(text(index), Bill.class);
    }

    /** Packed bills are copied out as they are, unless the writer would lay them out or trim them. */
    @Override
    public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
        boolean asPacked =
                out.getPrettyPrinter() == null && provider.getConfig().findMixInClassFor(Bill.class) == null;
        out.writeStartArray();
        for (int i = 0; i < size; i++) {
            if (asPacked && i >= held.size()) {
                out.writeRawValue(text(i));
            } else {
                provider.defaultSerializeValue(get(i), out);
            }
        }
        out.writeEndArray();
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer types)
            throws IOException {
        serialize(out, provider);
    }

    private void pack() {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        Deflater quickly = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(block, quickly, 1 << 13)) {
            filling.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            quickly.end();
        }
        blocks.put(held.size() + packed, block.toByteArray());
        packed = size - held.size();
        filling.reset();
        packedBytes += block.size();
        if (packedBytes > Limits.BYTES) {
            throw Refusal.tooLarge("", "MiB for one answer, even compressed", Limits.BYTES >> 20);
        }
    }

    private synchronized String text(int index) {
        Map.Entry<Integer, byte[]> block = Objects.requireNonNull(blocks.floorEntry(index));
        if (!lastRead.getKey().equals(block.getKey())) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(block.getValue()))) {
                String lines = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                lastRead = Map.entry(block.getKey(), List.of(lines.split("\n", -1)));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        return lastRead.getValue().get(index - block.getKey());
    }
}
