package org.leafbill.filings;

/** A figure that has the same place in two texts, and another value. */
public record ChangedFigure(PrintedFigure before, PrintedFigure after) {}
