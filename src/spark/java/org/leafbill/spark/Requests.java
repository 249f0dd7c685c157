package org.leafbill.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.to_json;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.leafbill.portfolio.JsonLines;
import org.leafbill.portfolio.Portfolio;
import org.leafbill.portfolio.Shared;

/**
 * A portfolio on the cluster. A host and its satellites are one request, and so one row.
 *
 * @param rows each request's {@code line} number and its {@code json}, as bytes
 * @param shared what the portfolio's first line shares
 */
record Requests(Dataset<Row> rows, Shared shared) {
    static Requests in(SparkSession spark, String path) {
        JavaRDD<Row> lines = (path.matches(".*\\.parquet/?") ? parquet(spark, path) : text(spark, path))
                .zipWithIndex()
                .filter(line -> !JsonLines.isBlank(line._1()))
                .map(line -> RowFactory.create(line._2() + 1, line._1()));
        List<Row> first = lines.take(2);
        Shared shared = first.isEmpty() ? null : Shared.inFirstLine(json(first.get(0)));
        if (first.size() == (shared == null ? 0 : 1)) {
            throw Portfolio.empty();
        }
        Dataset<Row> rows = spark.createDataFrame(lines, StructType.fromDDL("line bigint, json binary"));
        return shared == null
                ? new Requests(rows, Shared.NOTHING)
                : new Requests(rows.where(col("line").notEqual(line(first.get(0)))), shared);
    }

    static long line(Row row) {
        return row.getLong(0);
    }

    static byte[] json(Row row) {
        return (byte[]) row.get(1);
    }

    Dataset<String> answers(Broadcast<Worker> worker) {
        return rows.map(
                (MapFunction<Row, String>) row ->
                        worker.value().answer(line(row), () -> worker.value().read(json(row))),
                Encoders.STRING());
    }

    /** Read as bytes and cut only at line feeds, so that each line is what {@code batch} would see. */
    private static JavaRDD<byte[]> text(SparkSession spark, String path) {
        Configuration settings = new Configuration(spark.sparkContext().hadoopConfiguration());
        settings.set("textinputformat.record.delimiter", "\n");
        return JavaSparkContext.fromSparkContext(spark.sparkContext())
                .newAPIHadoopFile(path, TextInputFormat.class, LongWritable.class, Text.class, settings)
                .map(line -> line._2().copyBytes());
    }

    /** The columns are a request's fields, or else one named {@code request} holds its JSON. */
    private static JavaRDD<byte[]> parquet(SparkSession spark, String path) {
        Dataset<Row> table = spark.read().parquet(path);
        return table.select((List.of(table.columns()).contains("request") ? col("request") : to_json(struct(col("*"))))
                        .cast("binary"))
                .javaRDD()
                .map(row -> row.isNullAt(0) ? "null".getBytes(StandardCharsets.UTF_8) : (byte[]) row.get(0));
    }
}
