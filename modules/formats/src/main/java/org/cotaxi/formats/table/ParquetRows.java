package org.cotaxi.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.formats.source.Limits;
import org.cotaxi.network.BadInputException;

/** The flat columns of a Parquet file, spelt as a CSV file would have them. A row's number serves as its line. */
final class ParquetRows implements Rows {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final long NANOS = 1_000_000_000;

    private final Path file;
    private final ParquetFileReader reader;
    private final List<Type> fields;
    private final SortedSet<Integer> wanted = new TreeSet<>();
    private MessageType projection;
    private List<ColumnReader> columns;
    private long leftInGroup;
    private long row;

    ParquetRows(Path file) throws IOException {
        this.file = file;
        try {
            reader = ParquetFileReader.open(new LocalInputFile(file), ParquetReadOptions
                    .builder(new PlainParquetConfiguration()).withCodecFactory(new ParquetCodecs(file)).build());
        } catch (RuntimeException e) {
            throw BadInputException.in(file, "is damaged or incomplete Parquet: its footer cannot be read");
        }
        if (reader.getRecordCount() > Limits.ROWS.most()) {
            reader.close();
            throw BadInputException.in(file, Limits.ROWS.refusal());
        }
        fields = reader.getFileMetaData().getSchema().getFields().stream()
                .filter(field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED)).toList();
    }

    @Override
    public List<String> header() {
        return fields.stream().map(Type::getName).toList();
    }

    @Override
    public void want(int column) {
        wanted.add(column);
    }

    @Override
    public List<String> next() throws IOException {
        try {
            while (leftInGroup == 0) {
                if (!nextGroup()) {
                    return null;
                }
            }
            leftInGroup--;
            row++;
            String[] cells = new String[fields.size()];
            int next = 0;
            for (int index : wanted) {
                ColumnReader column = columns.get(next++);
                boolean isNull = column.getCurrentDefinitionLevel() < column.getDescriptor().getMaxDefinitionLevel();
                cells[index] = isNull ? "" : spell(column, fields.get(index).asPrimitiveType());
                column.consume();
            }
            return Arrays.asList(cells);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw BadInputException.at(file, row, "damaged Parquet: " + InputFile.firstLine(e.getMessage()));
        }
    }

    private boolean nextGroup() throws IOException {
        if (projection == null) {
            projection = new MessageType("wanted", wanted.stream().map(fields::get).toList());
            reader.setRequestedSchema(projection);
        }
        PageReadStore group = reader.readNextRowGroup();
        if (group == null) {
            return false;
        }
        ColumnReadStoreImpl store = new ColumnReadStoreImpl(group,
                new DummyRecordConverter(projection).getRootConverter(), projection,
                reader.getFileMetaData().getCreatedBy());
        columns = projection.getColumns().stream().map(store::getColumnReader).toList();
        leftInGroup = group.getRowCount();
        return true;
    }

    private static String spell(ColumnReader column, PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> String.valueOf(column.getBoolean());
            case FLOAT -> spell(column.getFloat());
            case DOUBLE -> spell(column.getDouble());
            case INT32 -> spell(column.getInteger(), meaning);
            case INT64 -> spell(column.getLong(), meaning);
            case INT96 -> {
                ByteBuffer stamp = column.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                long nanos = stamp.getLong();
                yield LocalDate.ofEpochDay(stamp.getInt() - JULIAN_DAY_OF_1970).atStartOfDay().plusNanos(nanos)
                        .toString();
            }
            default -> meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal
                    ? new BigDecimal(new BigInteger(column.getBinary().getBytes()), decimal.getScale()).toString()
                    : column.getBinary().toStringUsingUTF8();
        };
    }

    /** Data frames store whole numbers with gaps as floats, and the gaps as NaN. */
    private static String spell(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    private static String spell(long value, LogicalTypeAnnotation meaning) {
        if (meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation stamp) {
            long perSecond = perSecond(stamp.getUnit());
            int nanos = (int) (Math.floorMod(value, perSecond) * (NANOS / perSecond));
            return LocalDateTime.ofEpochSecond(Math.floorDiv(value, perSecond), nanos, ZoneOffset.UTC)
                    + (stamp.isAdjustedToUTC() ? "Z" : "");
        }
        if (meaning instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation time) {
            return spell((double) value / perSecond(time.getUnit()));
        }
        if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
            return BigDecimal.valueOf(value, decimal.getScale()).toString();
        }
        return meaning instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation
                ? LocalDate.ofEpochDay(value).toString() : Long.toString(value);
    }

    private static long perSecond(LogicalTypeAnnotation.TimeUnit unit) {
        return switch (unit) {
            case MILLIS -> 1_000;
            case MICROS -> 1_000_000;
            case NANOS -> NANOS;
        };
    }

    @Override
    public long line() {
        return row;
    }

    @Override
    public char separator() {
        return ',';
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
