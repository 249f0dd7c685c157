package org.leafbill.formats.usage.greenbutton;

/**
 * Which part of a channel's energy a reading counts. A code of 0 means all of it. Two readings of one span are
 * duplicates only if their parts are the same.
 *
 * @param directed whether the file says which way the energy went
 */
record Part(long timePeriod, long tier, long criticalPeak, long phase, boolean directed) {
    static final Part WHOLE = new Part(0, 0, 0, 0, true);
}
