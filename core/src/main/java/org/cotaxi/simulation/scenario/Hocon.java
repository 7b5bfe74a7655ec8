package org.cotaxi.simulation.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOriginFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.network.BadInputException;

/** Reads a scenario's text. Includes name local files only, and substitutions never see the environment. */
public final class Hocon {
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int MOST_INCLUDES = 64;
    private static final Pattern LINE = Pattern.compile(": (\\d+)(-\\d+)?(?=: |$)");
    private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z+.-]+:/.*");

    private final Map<String, Path> directories = new HashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final String kind;
    private final boolean mayInclude;
    private Path runFolder;

    Hocon() {
        this("a scenario", true);
    }

    private Hocon(String kind, boolean mayInclude) {
        this.kind = kind;
        this.mayInclude = mayInclude;
    }

    /** For a run's scenario, which may be somebody else's and must not draw this machine's files into a fork. */
    static Hocon within(Path runFolder) {
        Hocon hocon = new Hocon();
        hocon.runFolder = runFolder;
        return hocon;
    }

    /**
     * Reads another kind of file by the same rules, except that it may include nothing.
     *
     * @param kind what messages call it, such as "an experiment"
     */
    public static ConfigObject readAlone(Path file, String kind) {
        return new Hocon(kind, false).read(file);
    }

    /** The text's own file, if any, and those it includes. */
    List<Path> files() {
        return List.copyOf(files);
    }

    /** The directory of the file in which a value stands. */
    Path directoryOf(ConfigValue value, Path otherwise) {
        return directories.getOrDefault(LINE.matcher(value.origin().description()).replaceFirst(""), otherwise);
    }

    ConfigObject read(Path file) {
        return resolved(file.toString(), () -> parseFile(file));
    }

    ConfigObject read(String text, String name, Path directory) {
        return resolved(name, () -> parse(text, name, directory));
    }

    /** Turns the library's "file: 3" into "file:3". A change has no lines. */
    public static String located(String text) {
        return LINE.matcher(text).replaceFirst(text.startsWith(Changes.OPTION) ? "" : ":$1");
    }

    static Path absolute(Path path) {
        try {
            return path.toRealPath(LinkOption.NOFOLLOW_LINKS);
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }

    private static ConfigObject resolved(String name, Supplier<Config> parsed) {
        try {
            Config keys = parsed.get();
            // The edition may itself be a substitution, so it is known only after a first pass.
            Config first =
                    keys.resolve(ConfigResolveOptions.noSystem().appendResolver(new Defaults(Keys.DEFAULTS, name)));
            return keys.resolve(ConfigResolveOptions.noSystem()
                    .appendResolver(new Defaults(Editions.defaultsFor(first), name))).root();
        } catch (ConfigException e) {
            String message = located(e.getMessage()).replaceAll("\\p{Cc}", " ");
            throw new BadInputException(message.substring(0, Math.min(message.length(), name.length() + 400)), e);
        } catch (StackOverflowError e) {
            throw new BadInputException(name + ": its blocks or substitutions nest too deeply", e);
        }
    }

    private Config parseFile(Path file) {
        StringWriter text = new StringWriter();
        try (Reader reader = InputFile.text(file)) {
            char[] buffer = new char[1 << 13];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                text.write(buffer, 0, count);
                if (text.getBuffer().length() > MOST_CHARACTERS) {
                    throw BadInputException.in(file, "is over 1 MB, so it is not " + kind);
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
        files.add(absolute(file));
        return parse(text.toString(), file.toString(), absolute(file).getParent());
    }

    private Config parse(String text, String name, Path directory) {
        directories.put(name, directory);
        return ConfigFactory.parseString(text.replaceAll("\r\n?", "\n"), ConfigParseOptions.defaults()
                .setSyntax(ConfigSyntax.CONF).setOriginDescription(name).setIncluder(new Includer(name, directory)));
    }

    private boolean isInRunFolder(Path file) {
        try {
            return absolute(file).toRealPath().startsWith(runFolder.toRealPath());
        } catch (IOException missing) {
            return false;
        }
    }

    private final class Includer
            implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
        private final String including;
        private final Path directory;

        Includer(String including, Path directory) {
            this.including = including;
            this.directory = directory;
        }

        @Override
        public ConfigIncluder withFallback(ConfigIncluder fallback) {
            return this;
        }

        /** Unlike plain HOCON, a missing file is an error: it would silently leave defaults in force. */
        @Override
        public ConfigObject include(ConfigIncludeContext context, String name) {
            if (!mayInclude) {
                throw new BadInputException(including + ": " + kind + " cannot include " + InputFile.quote(name));
            }
            if (URL.matcher(name).matches() || name.indexOf(0) >= 0) {
                throw notAFile(name);
            }
            if (files.size() > MOST_INCLUDES) {
                throw new BadInputException(including + ": over " + MOST_INCLUDES
                        + " includes; does a file include itself?");
            }
            Path file = directory.resolve(name);
            Path withEnding = directory.resolve(name + ".conf");
            if (runFolder != null && !isInRunFolder(Files.exists(withEnding) && !Files.exists(file) ? withEnding
                    : file)) {
                throw new BadInputException(including + ": includes " + InputFile.quote(name)
                        + ", but a run's scenario may include only files in its own folder");
            }
            if (!Files.exists(file) && !Files.exists(withEnding)) {
                throw new BadInputException(including + ": includes " + file + ", which does not exist");
            }
            return parseFile(absolute(Files.exists(file) ? file : withEnding)).root();
        }

        @Override
        public ConfigObject includeFile(ConfigIncludeContext context, File file) {
            return include(context, file.getPath());
        }

        @Override
        public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
            throw notAFile(url.toString());
        }

        @Override
        public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
            throw notAFile("classpath(" + resource + ")");
        }

        private BadInputException notAFile(String name) {
            return new BadInputException(including + ": includes " + InputFile.quote(name)
                    + ", but only local files can be included");
        }
    }

    /** An error about a value taken from the defaults is to name the file that took it. */
    private record Defaults(Config keys, String file) implements ConfigResolver {
        @Override
        public ConfigValue lookup(String path) {
            return !keys.hasPath(path) ? null
                    : keys.getValue(path).withOrigin(ConfigOriginFactory.newSimple(file + ", at ${" + path + "}"));
        }

        @Override
        public ConfigResolver withFallback(ConfigResolver fallback) {
            return this;
        }
    }
}
