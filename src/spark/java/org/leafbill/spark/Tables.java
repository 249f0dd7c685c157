package org.leafbill.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.from_json;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sum;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.input.Refusal;

/** Writes the answers as Parquet tables. They take the folder's name only when all of them are complete. */
final class Tables {
    private static final String MONEY = " decimal(38,2)";
    private static final String ERRORS = "errors array<struct<pointer: string, detail: string>>";
    private static final String CREDIT = " map<string, decimal(38,3)>";
    private static final List<String> COUNTS = List.of("billsUp", "billsDown", "billsUnchanged");
    private static final List<String> DOLLARS =
            List.of("amountDueFrom", "amountDueTo", "revenueIncrease", "revenueDecrease", "paidOutChange");

    private final SparkSession spark;
    private final Path folder;
    private final Path partial;

    Tables(SparkSession spark, String out) throws IOException {
        this.spark = spark;
        folder = new Path(out);
        partial = new Path(folder.getParent(), "." + folder.getName() + "." + UUID.randomUUID() + ".partial");
        if (folder.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(folder)) {
            throw Refusal.invalid("", out + " is already there. Name a new folder.");
        }
    }

    /** Gives the number of requests that were refused. */
    long writeBills(Dataset<String> answers) throws IOException {
        Dataset<Row> lines = parsed(answers, "line bigint, bills array<string>, account string, " + ERRORS);
        Column fields = from_json(
                col("json"),
                StructType.fromDDL("account string, `from` string, `to` string, billedOn date, "
                        + "leaf struct<utility: string, number: string, revision: int>, rulesHash string, "
                        + money(List.of("totalCharges", "creditApplied", "amountDue", "paidOut"))));
        write(
                "bills",
                lines.select(col("line"), expr("posexplode(bills) AS (position, json)"))
                        .withColumn("bill", fields)
                        .select("line", "position", "bill.*", "json"));
        return finish(lines.where("errors IS NOT NULL").select("line", "account", "errors"));
    }

    /** Gives the number of requests that were not compared. */
    long writeImpact(Dataset<String> answers) throws IOException {
        String said = "struct<rule: string, clause: string, text: string>";
        Dataset<Row> lines = parsed(
                answers,
                "accounts array<struct<" + String.join(" bigint, ", COUNTS) + " bigint, " + money(DOLLARS) + ">>, "
                        + "movers array<struct<line bigint, account string, serviceClass string, closingCreditChange"
                        + CREDIT + ">>, "
                        + "differences array<struct<line bigint, account string, serviceClass string, `from` string, "
                        + "`to` string, "
                        + money(List.of("amountDueFrom", "amountDueTo", "amountDueChange", "paidOutChange"))
                        + ", carriedCreditChange" + CREDIT + ", parting struct<clause: string, account: string, "
                        + "periodTo: string, `from`: " + said + ", `to`: " + said + ">>>, "
                        + "refused struct<line bigint, account string, refusedUnder string, " + ERRORS + ">");
        Dataset<Row> accounts =
                lines.select(expr("inline(arrays_zip(movers, accounts))")).select("movers.*", "accounts.*");
        Column[] sums = Stream.of(
                        COUNTS.stream().map(name -> sum(name).as(name)),
                        DOLLARS.stream().map(name -> sum(name).as(name)),
                        Pocket.UNITS.stream()
                                .map(unit -> expr("sum(coalesce(try_element_at(closingCreditChange, '" + unit
                                                + "'), 0))")
                                        .as(unit + "CreditChange")))
                .flatMap(Function.identity())
                .toArray(Column[]::new);
        write("accounts", accounts);
        write(
                "service-classes",
                accounts.groupBy("serviceClass").agg(count(lit(1)).as("accounts"), sums));
        write("differences", lines.select(expr("inline(differences)")));
        return finish(lines.where("refused IS NOT NULL").select("refused.*"));
    }

    /** Writes the errors table, with a row for each fault, and gives the folder its name. */
    private long finish(Dataset<Row> refused) throws IOException {
        write("errors", refused.select(col("*"), expr("inline(errors)")).drop("errors"));
        if (!folder.getFileSystem(spark.sparkContext().hadoopConfiguration()).rename(partial, folder)) {
            throw new IOException(partial + " is complete, but could not be renamed to " + folder + ".");
        }
        return spark.read()
                .parquet(new Path(folder, "errors").toString())
                .select("line")
                .distinct()
                .count();
    }

    private void write(String name, Dataset<Row> table) {
        table.write().parquet(new Path(partial, name).toString());
    }

    private static Dataset<Row> parsed(Dataset<String> answers, String schema) {
        return answers.select(from_json(col("value"), StructType.fromDDL(schema), Map.of("mode", "FAILFAST"))
                        .as("answer"))
                .select("answer.*");
    }

    private static String money(List<String> names) {
        return String.join(MONEY + ", ", names) + MONEY;
    }
}
