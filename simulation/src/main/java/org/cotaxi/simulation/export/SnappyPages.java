package org.cotaxi.simulation.export;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Packs Parquet pages in plain Java, where the library's own codecs need Hadoop and native code. */
final class SnappyPages implements CompressionCodecFactory, CompressionCodecFactory.BytesInputCompressor {
    private final SnappyCompressor snappy = new SnappyCompressor();

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        page.writeAllTo(plain);
        byte[] packed = new byte[snappy.maxCompressedLength(plain.size())];
        return BytesInput.from(packed, 0,
                snappy.compress(plain.toByteArray(), 0, plain.size(), packed, 0, packed.length));
    }

    @Override
    public CompressionCodecName getCodecName() {
        return CompressionCodecName.SNAPPY;
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        return this;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("this codec only writes");
    }

    @Override
    public void release() {
    }
}
