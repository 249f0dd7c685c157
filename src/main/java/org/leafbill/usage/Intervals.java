package org.leafbill.usage;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Series;

/** A meter's readings in kWh, evenly spaced in elapsed time. */
public record Intervals(
        Grid grid,
        Series delivered,
        Series received,
        @Nullable Series generated) {
    /** The readings summed to each clock hour and then netted: what was used, and what was left over. */
    public record Hours(Grid grid, Series used, Series excess) {}

    public Instant start() {
        return grid.startOf(0);
    }

    public Instant end() {
        return grid.startOf(delivered.size());
    }

    /** Whether each clock hour is made of whole intervals. */
    public boolean fitHours() {
        return Grid.HOUR % grid.seconds() == 0 && grid.startSecond() % grid.seconds() == 0;
    }

    public Hours netByHour() {
        int lead = Math.floorMod(-grid.startSecond(), Grid.HOUR);
        int skip = lead / grid.seconds();
        int width = Grid.HOUR / grid.seconds();
        return new Hours(
                new Grid(grid.startSecond() + lead, Grid.HOUR),
                delivered.surplusOver(received, skip, width),
                received.surplusOver(delivered, skip, width));
    }
}
