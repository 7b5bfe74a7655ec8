package org.cotaxi.simulation.experiment;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cotaxi.network.BadInputException;

/** A digest of all that the runs of a sweep depend on. Files count by their content, so they may move. */
final class Identity {
    private final Map<Path, String> contents = new HashMap<>();

    private Identity() {
    }

    static String of(List<Setting> settings, List<Path> classpath) {
        Identity identity = new Identity();
        MessageDigest digest = sha256();
        add(digest, String.valueOf(Identity.class.getPackage().getImplementationVersion()));
        settings.forEach(setting -> add(digest, setting.id() + identity.describe(setting)));
        classpath.forEach(entry -> add(digest, contentOf(entry)));
        return HexFormat.of().formatHex(digest.digest());
    }

    private String describe(Setting setting) {
        Config keys = Setting.keysOf(setting.scenario());
        for (String key : Setting.FILE_KEYS) {
            if (keys.hasPath(key)) {
                keys = keys.withValue(key, ConfigValueFactory.fromAnyRef(
                        contents.computeIfAbsent(Path.of(keys.getString(key)), Identity::contentOf)));
            }
        }
        return keys.root().render(ConfigRenderOptions.concise());
    }

    private static String contentOf(Path fileOrFolder) {
        MessageDigest digest = sha256();
        try (Stream<Path> tree = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                add(digest, fileOrFolder.relativize(file).toString());
                try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw BadInputException.in(fileOrFolder, "cannot be read: " + e.getMessage());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(MessageDigest digest, String text) {
        digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
