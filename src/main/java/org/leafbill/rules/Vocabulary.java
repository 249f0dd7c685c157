package org.leafbill.rules;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.base.util.Drools;
import org.leafbill.billing.facts.Account;
import org.leafbill.billing.facts.AllocationForm;
import org.leafbill.billing.facts.Amount;
import org.leafbill.billing.facts.Application;
import org.leafbill.billing.facts.AssessmentFact;
import org.leafbill.billing.facts.Balance;
import org.leafbill.billing.facts.BillLines;
import org.leafbill.billing.facts.BillingDay;
import org.leafbill.billing.facts.BillingPeriod;
import org.leafbill.billing.facts.Capacity;
import org.leafbill.billing.facts.ChangeOfTerms;
import org.leafbill.billing.facts.Charges;
import org.leafbill.billing.facts.ClosingCredit;
import org.leafbill.billing.facts.Components;
import org.leafbill.billing.facts.Cost;
import org.leafbill.billing.facts.Credit;
import org.leafbill.billing.facts.Designation;
import org.leafbill.billing.facts.Earning;
import org.leafbill.billing.facts.Events;
import org.leafbill.billing.facts.Excess;
import org.leafbill.billing.facts.Fact;
import org.leafbill.billing.facts.Figure;
import org.leafbill.billing.facts.FiledRate;
import org.leafbill.billing.facts.FormRow;
import org.leafbill.billing.facts.HeldCredit;
import org.leafbill.billing.facts.HourlyKwh;
import org.leafbill.billing.facts.Hours;
import org.leafbill.billing.facts.Input;
import org.leafbill.billing.facts.Leftover;
import org.leafbill.billing.facts.Meter;
import org.leafbill.billing.facts.NamedValue;
import org.leafbill.billing.facts.NetUse;
import org.leafbill.billing.facts.NettedKwh;
import org.leafbill.billing.facts.OpeningCredit;
import org.leafbill.billing.facts.Phase;
import org.leafbill.billing.facts.PriceSeries;
import org.leafbill.billing.facts.PricedBill;
import org.leafbill.billing.facts.Quantity;
import org.leafbill.billing.facts.Rates;
import org.leafbill.billing.facts.Reading;
import org.leafbill.billing.facts.Remembered;
import org.leafbill.billing.facts.Remote;
import org.leafbill.billing.facts.Result;
import org.leafbill.billing.facts.Room;
import org.leafbill.billing.facts.Satellite;
import org.leafbill.billing.facts.SettledBill;
import org.leafbill.billing.facts.Violation;
import org.leafbill.billing.facts.Word;
import org.leafbill.tariff.Hashes;

/** The facts, fields and verbs that rules may use: whatever is marked {@link Word}. */
public final class Vocabulary {
    /** In the order in which a bill, and then an assessment, meets them. */
    public static final List<Class<?>> TYPES = List.of(
            Fact.class,
            Reading.class,
            Figure.class,
            Quantity.class,
            Amount.class,
            NamedValue.class,
            Input.class,
            Result.class,
            FiledRate.class,
            Hours.class,
            PriceSeries.class,
            Events.class,
            Remembered.class,
            Balance.class,
            Components.class,
            Phase.class,
            BillingDay.class,
            ChangeOfTerms.class,
            Account.class,
            Rates.class,
            Charges.class,
            BillingPeriod.class,
            Remote.class,
            Violation.class,
            HeldCredit.class,
            OpeningCredit.class,
            Designation.class,
            Meter.class,
            HourlyKwh.class,
            NettedKwh.class,
            NetUse.class,
            Excess.class,
            BillLines.class,
            PricedBill.class,
            Satellite.class,
            Earning.class,
            Credit.class,
            Leftover.class,
            SettledBill.class,
            ClosingCredit.class,
            AssessmentFact.class,
            Application.class,
            Cost.class,
            Capacity.class,
            Room.class,
            AllocationForm.class,
            FormRow.class);

    /** Changes whenever the same DRL might compile differently. */
    private static final String FINGERPRINT = Hashes.of(Drools.getFullVersion()
            + TYPES.stream()
                    .flatMap(type -> words(type).stream())
                    .map(word -> word.toString() + isForActions(word))
                    .collect(Collectors.joining()));

    private Vocabulary() {}

    /** The fields and verbs of a type, inherited ones included, in order of name. */
    public static List<Method> words(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.isAnnotationPresent(Word.class))
                .sorted(Comparator.comparing(Method::getName)
                        .thenComparing(Method::getParameterCount)
                        .thenComparing(Method::toString))
                .toList();
    }

    /** Whether a condition can name the type. */
    public static boolean isFact(Class<?> type) {
        return Fact.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
    }

    /** A verb acts and gives nothing; a field gives a value and changes nothing. */
    public static boolean isVerb(Method word) {
        return word.getReturnType() == void.class;
    }

    /** Whether a condition may not use the word: it is a verb, or its value changes as the bill is worked out. */
    public static boolean isForActions(Method word) {
        Word meaning = word.getAnnotation(Word.class);
        return isVerb(word) || (meaning != null && meaning.live());
    }

    static String fingerprint() {
        return FINGERPRINT;
    }
}
