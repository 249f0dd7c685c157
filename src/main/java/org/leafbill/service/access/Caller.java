package org.leafbill.service.access;

import jakarta.enterprise.context.RequestScoped;

/** Who is making this request. */
@RequestScoped
public class Caller {
    private String name = "anonymous";

    /** The name under which what they do is recorded. */
    public String name() {
        return name;
    }

    void signedInAs(String signedIn) {
        name = signedIn;
    }
}
