package org.leafbill.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something the user asked for cannot be done, with every reason why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why, in the terms that a door needs to choose a status. */
    public enum Kind {
        UNREADABLE(FaultCode.UNREADABLE),
        TOO_LARGE(FaultCode.TOO_LARGE),
        INVALID(FaultCode.INVALID_VALUE),
        /** The request is sound, but the rules failed on it. */
        RULES(FaultCode.RULES_FAULT),
        NOT_FOUND(FaultCode.NOT_FOUND),
        CONFLICT(FaultCode.CONFLICT),
        FORBIDDEN(FaultCode.FORBIDDEN);

        private final FaultCode general;

        Kind(FaultCode general) {
            this.general = general;
        }

        /** A fault keeps its own code only where that agrees with this kind. */
        private Fault coded(Fault fault) {
            return this != RULES && fault.code().status() == general.status() ? fault : fault.as(general);
        }
    }

    private final Kind kind;
    private final transient List<Fault> faults;
    private final transient @Nullable Object rebill;

    public Refusal(Kind kind, List<Fault> faults) {
        this(kind, faults, null);
    }

    /** {@code rebill} is the rebill that would do what was refused, as the answer shows it. */
    public Refusal(Kind kind, List<Fault> faults, @Nullable Object rebill) {
        super(faults.stream().limit(20).map(Fault::toString).collect(Collectors.joining("\n")), null, false, false);
        this.kind = kind;
        this.rebill = rebill;
        this.faults = faults.stream().map(kind::coded).toList();
    }

    public static Refusal of(Kind kind, String pointer, String detail) {
        return new Refusal(kind, List.of(new Fault(pointer, detail)));
    }

    public static Refusal of(FaultCode code, String pointer, String detail) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> each.general.status() == code.status())
                .findFirst()
                .orElseThrow();
        return new Refusal(kind, List.of(new Fault(pointer, detail).as(code)));
    }

    public static Refusal invalid(String pointer, String detail) {
        return of(Kind.INVALID, pointer, detail);
    }

    public static Refusal tooLarge(String pointer, String what, long limit) {
        return of(Kind.TOO_LARGE, pointer, String.format(Locale.US, "The limit is %,d %s.", limit, what));
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }

    public @Nullable Object rebill() {
        return rebill;
    }

    /** The same refusal, with each fault put another way. */
    public Refusal retold(UnaryOperator<Fault> retell) {
        return new Refusal(kind, faults.stream().map(retell).toList(), rebill);
    }

    /** The same refusal, ending with advice that has the first fault's code and concerns no field. */
    public Refusal withAdvice(String advice) {
        return new Refusal(
                kind,
                Stream.concat(faults.stream(), Stream.of(faults.get(0).retold("", advice)))
                        .toList(),
                rebill);
    }

    public Refusal inFile(String name) {
        return new Refusal(
                kind, faults.stream().map(fault -> fault.inFile(name)).toList());
    }
}
