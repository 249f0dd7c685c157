package org.leafbill.tariff;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Documents;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Refusal;

/** Reads the YAML files of a shelf so that each fault names its file and line. */
public final class TariffFiles {
    private TariffFiles() {}

    /** What {@code reader} makes of the file, or null if the file has any fault. */
    public static <T> @Nullable T read(String path, String text, Faults faults, Function<Field, @Nullable T> reader) {
        Faults own = new Faults();
        T value = null;
        try {
            value = reader.apply(
                    Field.root(Documents.read(text, Documents.Syntax.YAML), own).required());
        } catch (Refusal refusal) {
            own.addAll(refusal.faults());
        }
        own.list().forEach(fault -> faults.add(fault.inFile(path)));
        return own.any() ? null : value;
    }
}
