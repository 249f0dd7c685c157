package org.leafbill.service.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.revise.Person;

/** Who is making this request, and what they may do. */
@RequestScoped
public class Caller {
    private @Nullable String name;
    private @Nullable Person person;
    private Set<Role> roles = Set.of();
    private boolean welcome;
    private boolean met;

    /** The name under which what they do is recorded. */
    public String name() {
        return Objects.requireNonNullElse(name, "anonymous");
    }

    /** Who they are, for telling one person from another. */
    public Person person() {
        return person == null ? Person.named(name()) : person;
    }

    public boolean signedIn() {
        return name != null;
    }

    /** Whether anything is known of them. Nothing is on a path that has no route. */
    public boolean met() {
        return met;
    }

    /** Whether they may use a route that needs this role, and that is or is not an open one. */
    public boolean may(Role role, boolean open) {
        return roles.contains(role) || (open && welcome);
    }

    void arrived(boolean whereRoutesAreOpen) {
        met = true;
        welcome = whereRoutesAreOpen;
    }

    void identifiedBy(String issuer, String subject) {
        person = Person.of(name(), issuer, subject);
    }

    void signedInAs(String signedIn, Set<Role> held) {
        name = signedIn;
        roles = held;
    }
}
