package org.cotaxi.simulation.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cotaxi.network.BadInputException;

/**
 * One self-contained HTML page of tables and charts, in the order in which they are added. All text is shown as text,
 * and equal content gives equal bytes.
 */
public final class Page {
    private static final List<String> SCRIPTS = List.of("/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js",
            "elements.js", "charts.js", "card.js", "zones.js", "sweep.js", "page.js");

    private final Item root;
    private final List<Item> blocks = new ArrayList<>();

    public Page(String title, String subtitle) {
        root = new Item().with("title", title).with("subtitle", subtitle).with("blocks", blocks);
    }

    /** Begins a section, which the page's menu lists. */
    public Page section(String heading) {
        return add(Item.of("section").with("text", heading));
    }

    public Page text(String paragraph) {
        return add(Item.of("text").with("text", paragraph));
    }

    /** A paragraph that the reader must not miss. */
    public Page warning(String paragraph) {
        return add(Item.of("warning").with("text", paragraph));
    }

    /** A cell is a number, which is rounded for show, or text, or null for none. */
    public Page table(String title, List<String> columns, List<? extends List<?>> rows) {
        return add(tableItem(title, columns, rows));
    }

    public Page chart(Chart chart) {
        return add(chart.item());
    }

    /** Replaces the file, whole or not at all. */
    public void write(Path file) {
        Path draft = file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                writeHtml(draft);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            String cause = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
            throw new BadInputException(file + ": cannot be written: "
                    + (cause == null ? "its folder is missing or read-only" : cause), failure);
        }
    }

    /** A table that opens on a click. */
    Page foldedTable(String title, List<String> columns, List<? extends List<?>> rows) {
        return add(tableItem(title, columns, rows).with("folded", true));
    }

    Page add(Item block) {
        blocks.add(block);
        return this;
    }

    private static Item tableItem(String title, List<String> columns, List<? extends List<?>> rows) {
        return Item.of("table").with("title", title).with("columns", columns).with("rows", rows);
    }

    private void writeHtml(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            copy("head.html", "", "", out);
            copy("page.css", "<style>\n", "</style>\n", out);
            out.write(("<script id=\"data\" type=\"application/json\">" + root.json() + "</script>\n</head>\n<body>\n"
                    + "<noscript>This page draws its tables and charts with JavaScript.</noscript>\n")
                    .getBytes(StandardCharsets.UTF_8));
            for (String script : SCRIPTS) {
                copy(script, "<script>\n", "\n</script>\n", out);
            }
            out.write("</body>\n</html>\n".getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void copy(String resource, String before, String after, OutputStream out) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
            out.write(before.getBytes(StandardCharsets.UTF_8));
            in.transferTo(out);
            out.write(after.getBytes(StandardCharsets.UTF_8));
        }
    }
}
