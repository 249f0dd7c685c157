package org.leafbill.service.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The role that a route needs. A route without this annotation is closed to everyone. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Access {
    Role value();

    /** Whether a caller on this machine may use it with no token, unless the service is set up otherwise. */
    boolean open() default false;
}
