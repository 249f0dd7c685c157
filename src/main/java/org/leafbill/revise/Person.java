package org.leafbill.revise;

import org.leafbill.input.Spelling;

/**
 * Somebody who works on a draft.
 *
 * @param name what to show, which they may share with others or change
 * @param identity their identity provider's issuer and subject; empty where only a name is known
 */
public record Person(String name, String identity) {
    /** Somebody known by name alone, as on the command line or with the service's one token. */
    public static Person named(String name) {
        return new Person(name, "");
    }

    /** An issuer is a URL, and so has no space in it. */
    public static Person of(String name, String issuer, String subject) {
        return new Person(name, issuer + " " + subject);
    }

    /** Names decide only where one of the two has no identity. */
    public boolean is(Person other) {
        return (identity.isEmpty() || other.identity.isEmpty())
                ? tidy(name).equalsIgnoreCase(tidy(other.name))
                : identity.equals(other.identity);
    }

    /** The name with the identity, as a record keeps it. */
    public String inFull() {
        return tidy(identity.isEmpty() ? name : name + " (" + identity + ")");
    }

    private static String tidy(String text) {
        return Spelling.printable(text.strip());
    }
}
