package org.leafbill.billing.explain;

/** Something that the reader of an answer should know, though it did not stop the calculation. */
public record Warning(String code, String text) {}
