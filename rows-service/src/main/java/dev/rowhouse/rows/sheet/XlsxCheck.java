package dev.rowhouse.rows.sheet;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a workbook through once, keeping nothing, and refuses one that would take too much memory. The sizes that a
 * ZIP declares give a quick refusal, but may be lies.
 */
final class XlsxCheck {
    private static final long PART_BYTES = (long) SheetLimits.PART_MEBIBYTES << 20;
    private static final long ROW_BYTES = 4L * SheetLimits.ROW_LENGTH;
    private static final int MOST_PARTS = 10_000;

    /** The reader makes room for every column, and every text, up to the one that a cell names. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

    private static final int MOST_TEXTS = 5_000_000;

    private long unpacked;
    private long largestPart;

    /** How much more may be read before the next row starts. */
    private long allowance;

    private XlsxCheck() {}

    /** Gives the size in MiB of the largest part that is no sheet. */
    static int check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.size() > MOST_PARTS
                    || zip.stream().mapToDouble(ZipEntry::getSize).sum() > SheetLimits.UNPACKED_BYTES) {
                throw tooLarge();
            }
            XlsxCheck check = new XlsxCheck();
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream part = check.counted(zip.getInputStream(entry))) {
                    check.part(part);
                }
            }
            return (int) (check.largestPart >> 20);
        } catch (ZipException | EOFException | IllegalArgumentException malformed) {
            throw XlsxSheet.damaged();
        }
    }

    private void part(InputStream content) {
        allowance = PART_BYTES;
        if (!hasRows(content)) {
            largestPart = Math.max(largestPart, PART_BYTES - allowance);
        }
    }

    private boolean hasRows(InputStream content) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        boolean rows = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(content);
            boolean sharedText = false;
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("row") || element.equals("sheetData")) {
                    rows = true;
                    allowance = ROW_BYTES;
                } else if (rows && element.equals("c")) {
                    checkAddress(xml.getAttributeValue(null, "r"));
                    sharedText = "s".equals(xml.getAttributeValue(null, "t"));
                } else if (sharedText
                        && element.equals("v")
                        && Long.parseLong("0" + xml.getElementText()) > MOST_TEXTS) {
                    throw XlsxSheet.damaged();
                } else if (element.equals("hyperlink") || element.equals("mergeCell")) {
                    allowance = ROW_BYTES; // These follow the rows, and there can be one for each.
                }
            }
            return rows;
        } catch (XMLStreamException notXml) {
            if (rows) {
                throw XlsxSheet.damaged();
            }
            return false;
        }
    }

    private static void checkAddress(@Nullable String address) {
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw XlsxSheet.damaged();
        }
    }

    private InputStream counted(InputStream content) {
        return new FilterInputStream(content) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                unpacked += count;
                allowance -= count;
                if (allowance < 0 || unpacked > SheetLimits.UNPACKED_BYTES) {
                    throw tooLarge();
                }
                return count;
            }
        };
    }

    private static RowhouseException tooLarge() {
        return ErrorCode.ERROR_FILE_SIZE_TOO_LARGE.because("Unpacked, a workbook may have "
                + (SheetLimits.UNPACKED_BYTES >> 30) + " GiB, of which " + SheetLimits.PART_MEBIBYTES
                + " MiB of distinct texts and " + (ROW_BYTES >> 20) + " MiB in one row. Save the sheet as CSV.");
    }
}
