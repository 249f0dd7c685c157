package org.leafbill.billing.facts;

import java.time.LocalDate;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** A number with a unit, and the arithmetic that rules may do on it. All of it is exact until a rule rounds. */
@Word(
        "The arithmetic of an `Amount`. A `Figure`, an `Input` or a `Result` that is a number has the same words, and can stand wherever a Quantity is asked for.")
public interface Quantity {
    @Word("Its value with its unit.")
    Amount amount();

    @Word("The product. The units multiply too.")
    default Amount times(Quantity other) {
        Amount right = other.amount();
        return amount().joined(
                        " × ",
                        right,
                        amount().value().times(right.value()),
                        amount().unit().times(right.unit()));
    }

    @Word("The product with a whole number.")
    default Amount times(int factor) {
        return times(Amount.plain(factor));
    }

    @Word("The exact quotient. The units divide too.")
    default Amount over(Quantity other) {
        return amount().dividedBy(other.amount());
    }

    @Word("The exact quotient by a whole number.")
    default Amount over(int divisor) {
        return over(Amount.plain(divisor));
    }

    @Word("The sum. The units must be the same.")
    default Amount plus(Quantity other) {
        Amount right = amount().alike(other, "adds");
        return amount().joined(" + ", right, amount().value().plus(right.value()), right.unit());
    }

    @Word("The difference. The units must be the same.")
    default Amount minus(Quantity other) {
        Amount right = amount().alike(other, "subtracts");
        return amount().joined(" − ", right, amount().value().minus(right.value()), right.unit());
    }

    @Word("One less this fraction.")
    default Amount rest() {
        return Amount.plain(1).minus(this);
    }

    @Word("The lesser of the two.")
    default Amount atMost(Quantity other) {
        return amount().either("lesser", other, above(other));
    }

    @Word("The greater of the two.")
    default Amount atLeast(Quantity other) {
        return amount().either("greater", other, below(other));
    }

    @Word("Zero in place of a negative amount.")
    default Amount atLeastZero() {
        return amount().changedTo(amount().value().atLeastZero(), "taken as zero");
    }

    @Word("Dollars rounded half-up to the cent.")
    default Amount cents() {
        return amount().changedTo(
                        Fraction.of(amount().in(Dimension.DOLLARS, "rounds to the cent")
                                .cents()),
                        "rounded to the cent");
    }

    @Word("Dollars rounded down to the cent.")
    default Amount centsDown() {
        return amount().changedTo(
                        Fraction.of(amount().in(Dimension.DOLLARS, "rounds to the cent")
                                .roundedDown(2)),
                        "rounded down to the cent");
    }

    @Word("Rounded half-up to this many decimals.")
    default Amount rounded(int decimals) {
        return amount().changedTo(
                        Fraction.of(amount().value().rounded(Amount.decimals(decimals))),
                        "rounded to " + Words.count(decimals, "decimal"));
    }

    @Word("Rounded down to this many decimals.")
    default Amount roundedDown(int decimals) {
        return amount().changedTo(
                        Fraction.of(amount().value().roundedDown(Amount.decimals(decimals))),
                        "rounded down to " + Words.count(decimals, "decimal"));
    }

    @Word("Whether it is more than the other. The units must be the same.")
    default boolean above(Quantity other) {
        return amount().value().against(amount().alike(other, "compares").value()) > 0;
    }

    @Word("Whether it is less than the other. The units must be the same.")
    default boolean below(Quantity other) {
        return amount().value().against(amount().alike(other, "compares").value()) < 0;
    }

    @Word("For whole years, months or days: the date that much later. 28 February stands in for the 29th.")
    default LocalDate after(LocalDate date) {
        return amount().shift(date, 1);
    }

    @Word("For whole years, months or days: the date that much earlier.")
    default LocalDate before(LocalDate date) {
        return amount().shift(date, -1);
    }
}
