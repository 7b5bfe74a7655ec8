package org.cotaxi.simulation.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Damages the content of files that have checksums and seals them again, or no damage would reach their parsers. */
final class Seals {
    private static final List<String> WORKBOOK_PARTS =
            List.of("worksheets/sheet2", "worksheets/sheet2", "styles", "workbook");
    private static final int FRAME_HEAD = 16;
    private static final int LIST_HEAD = 8;
    private static final int BLOCK_HEAD = 8;

    private Seals() {
    }

    static void damage(Path file, Damage damage) throws IOException {
        String name = file.getFileName().toString();
        if (name.endsWith(".xlsx")) {
            try (FileSystem zip = FileSystems.newFileSystem(file)) {
                damage(zip.getPath("xl", WORKBOOK_PARTS.get(damage.where() / 7 % WORKBOOK_PARTS.size()) + ".xml"),
                        damage);
            }
        } else if (name.equals("network.bin") || name.equals("zones.bin")) {
            Files.write(file, frame(Files.readAllBytes(file), damage));
        } else if (name.endsWith(".bin")) {
            Files.write(file, list(Files.readAllBytes(file), damage));
        } else {
            Files.write(file, damaged(Files.readAllBytes(file), damage));
        }
    }

    /** The first two blocks, with the links and the schema, are chosen as often as all the others. */
    static void damageBlock(Path journal, Damage damage) throws IOException {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + journal);
                PreparedStatement select = database.prepareStatement("SELECT key, data FROM blocks ORDER BY key"
                        + " LIMIT 1 OFFSET ? % (SELECT count(*) FROM blocks)");
                PreparedStatement update = database.prepareStatement("UPDATE blocks SET data = ? WHERE key = ?")) {
            select.setInt(1, damage.where() % 2 == 0 ? damage.where() / 2 % 2 : damage.where() / 2);
            try (ResultSet row = select.executeQuery()) {
                row.next();
                update.setBytes(1, block(row.getLong(1), row.getBytes(2), damage));
                update.setLong(2, row.getLong(1));
            }
            update.executeUpdate();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private static byte[] block(long key, byte[] data, Damage damage) throws IOException {
        byte[] content = damaged(inflated(data, BLOCK_HEAD, data.length - BLOCK_HEAD, true), damage);
        byte[] packed = deflated(content, true);
        ByteBuffer block = ByteBuffer.allocate(BLOCK_HEAD + packed.length).putInt(0)
                .putInt(damage.what() % 16 == 0 ? damage.what() * 31 : content.length).put(packed);
        Checksum checksum = new CRC32C();
        checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(0, key));
        checksum.update(block.array(), Integer.BYTES, block.capacity() - Integer.BYTES);
        return block.putInt(0, (int) checksum.getValue()).array();
    }

    private static byte[] frame(byte[] file, Damage damage) throws IOException {
        int length = ByteBuffer.wrap(file).getInt(2 * Integer.BYTES);
        byte[] packed = deflated(damaged(inflated(file, FRAME_HEAD, length, false), damage), false);
        ByteBuffer frame = ByteBuffer.allocate(file.length - length + packed.length)
                .put(file, 0, 2 * Integer.BYTES).putInt(packed.length);
        Checksum checksum = new CRC32();
        checksum.update(frame.array(), 0, frame.position());
        checksum.update(packed);
        return frame.putInt((int) checksum.getValue()).put(packed)
                .put(file, FRAME_HEAD + length, file.length - FRAME_HEAD - length).array();
    }

    private static byte[] list(byte[] file, Damage damage) throws IOException {
        ByteArrayOutputStream sealed = new ByteArrayOutputStream();
        sealed.write(file, 0, LIST_HEAD);
        try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(file, LIST_HEAD, file.length));
                OutputStream out = new GZIPOutputStream(sealed)) {
            out.write(damaged(in.readAllBytes(), damage));
        }
        return sealed.toByteArray();
    }

    private static byte[] inflated(byte[] bytes, int from, int length, boolean bare) throws IOException {
        return new InflaterInputStream(new ByteArrayInputStream(bytes, from, length), new Inflater(bare))
                .readAllBytes();
    }

    private static byte[] deflated(byte[] content, boolean bare) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed, new Deflater(Deflater.BEST_SPEED, bare))) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] damaged(byte[] bytes, Damage damage) {
        return damage.applyTo(new String(bytes, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }
}
