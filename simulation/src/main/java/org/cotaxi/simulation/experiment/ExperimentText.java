package org.cotaxi.simulation.experiment;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.net.URL;
import java.nio.CharBuffer;
import java.nio.file.Path;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.network.BadInputException;

/** Parses an experiment's file, which stands alone: it includes nothing and never sees the environment. */
final class ExperimentText implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private static final int MOST_CHARACTERS = 1 << 20;

    private final Path file;

    private ExperimentText(Path file) {
        this.file = file;
    }

    static Key parse(Path file) {
        ConfigParseOptions options = ConfigParseOptions.defaults().setOriginDescription(file.toString())
                .setIncluder(new ExperimentText(file));
        try {
            return new Key("", ConfigFactory.parseString(read(file), options).resolve(ConfigResolveOptions.noSystem())
                    .root());
        } catch (ConfigException e) {
            throw new BadInputException(Key.located(InputFile.firstLine(e.getMessage())), e);
        } catch (StackOverflowError e) {
            throw BadInputException.in(file, "its blocks or substitutions nest too deeply");
        }
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
        return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
        throw BadInputException.in(file, "an experiment cannot include " + InputFile.quote(name)
                + "; name a file of common keys with 'scenario'");
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File other) {
        return include(context, other.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
        return include(context, url.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
        return include(context, resource);
    }

    private static String read(Path file) {
        CharBuffer text = CharBuffer.allocate(MOST_CHARACTERS + 1);
        try (Reader reader = InputFile.text(file)) {
            while (reader.read(text) >= 0) {
                if (!text.hasRemaining()) {
                    throw BadInputException.in(file, "is over 1 MB, so it is not an experiment");
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
        return text.flip().toString().replaceAll("\r\n?", "\n");
    }
}
