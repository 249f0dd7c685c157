package org.leafbill.usage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one account's meter measured, and the hourly prices that go with it. */
public record Usage(List<Period> periods, @Nullable Intervals intervals, Prices prices) {}
