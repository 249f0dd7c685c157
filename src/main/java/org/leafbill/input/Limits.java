package org.leafbill.input;

/** The stated limits on input. Anything past one is refused before it is worked on. */
public final class Limits {
    public static final int BYTES = 64 * 1024 * 1024;
    public static final int NESTING = 32;
    /** Fields and list items, other than the numbers of a series. */
    public static final int VALUES = 1_500_000;
    /** Readings and prices, over all the series of one document. */
    public static final int SERIES_VALUES = 10_000_000;

    public static final int INTERVALS = 2_000_000;
    public static final int PERIODS = 5_000;
    public static final int PERIOD_DAYS = 3_700;
    public static final int SATELLITES = 20_000;
    public static final int BILLS = 150_000;
    /** Charge lines over all the bills of one request. */
    public static final int LINES = 2_000_000;
    /** Each account's notices times its periods, over one request. */
    public static final int NOTICE_PAIRS = 1_000_000;

    public static final int CHARGE_ENTRIES = 20_000;
    public static final int CHARGE_CODES = 100;
    public static final int TIME_PERIODS = 100;
    public static final int BLOCKS = 20;
    public static final int NAME_LENGTH = 200;
    public static final int TEXT_LENGTH = 1_000_000;
    public static final int WHOLE_DIGITS = 12;
    public static final int DECIMALS = 30;
    public static final int FIRST_YEAR = 1970;
    public static final int LAST_YEAR = 2199;
    public static final int FAULTS = 1_000;

    private Limits() {}
}
