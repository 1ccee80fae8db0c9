package dev.lehmer.internal.formats.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.formats.compression.Compression;
import dev.lehmer.internal.formats.compression.FirstBytes;
import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.internal.text.Encoding;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of file that hold no records of text, and that a shuffle of lines would destroy. */
public enum FileKind {
  // The kinds that are zip archives come before ZIP.
  WORKBOOK(
      "a workbook",
      "save the sheet as CSV",
      "xlsx xlsm xlsb xls ods numbers",
      "PK\3\4.*(xl/(workbook|worksheets|theme|_rels|styles)|opendocument\\.spreadsheet)"),
  DOCUMENT(
      "a document",
      "save it as plain text",
      "docx doc odt pdf",
      "%PDF-\\d\\.\\d\\s+(%[\200-\377]|\\d+ 0 obj)|PK\3\4.*(word/document|opendocument\\.text)"),
  OLD_OFFICE("an Office file", "save it as CSV or text", "", "\320\317\021\340\241\261\032\341"),
  NUMPY(
      "a NumPy file",
      "index its arrays with the output of lehmer permutation",
      "npy npz",
      "\223NUMPY|PK\3\4.{26}[\\w-]+\\.npy"),
  ZIP("a zip archive", "unpack it with unzip", "zip", "PK(\3\4|\5\6|\7\10)"),
  TAR(
      "a tar archive",
      "unpack it with tar -xf",
      "tar tgz txz tzst tbz2",
      ".{257}ustar(\0|  \0)|.{99}\0[0-7 ]{7}[ \0].{40}[0-7 ]{6}\0 "),
  ARCHIVE("a 7z or RAR archive", "unpack it", "7z rar", "7z\274\257\047\034|Rar!\032\7"),
  PARQUET("a Parquet file", FileKind.SPARK, "parquet", "PAR1\025[\0\2\4\6]\025|PAR1\025.\031"),
  ORC("an ORC file", FileKind.SPARK, "orc", "ORC(.[\0-\7]\0|\n[\1-\037][\n\022])"),
  AVRO("an Avro file", FileKind.SPARK, "avro", "Obj\1.{1,4}avro\\."),
  ARROW(
      "an Arrow or Feather file",
      FileKind.EXPORT,
      "arrow arrows feather",
      "ARROW1\0\0|FEA1\0\0|\377{4}..\0\0[\4\10\14\20\24]\0{3}"),
  HDF5("an HDF5 file", FileKind.EXPORT, "h5 hdf5", "\211HDF\r\n\032\n"),
  DATABASE("a database", FileKind.EXPORT, "sqlite duckdb", "SQLite format 3\0|.{8}DUCK.\0{7}"),
  PICKLE("a Python pickle", FileKind.EXPORT, "pkl pickle", "\200[\4\5]\225.{4}\0{4}"),
  TENSORS(
      "a file of tensors",
      FileKind.EXPORT,
      "safetensors tfrecord tfrecords",
      ".{3}\0{5}\\{\"|.{3}\0{5}.{4}\n.{1,4}\n"),
  STATISTICS(
      "a data file of R, MATLAB, SAS, SPSS or Stata",
      FileKind.EXPORT,
      "rds rdata rda mat sas7bdat sav dta",
      "(RDX\\d\n)?X\n\0{3}[\2\3]|MATLAB \\d.\\d MAT|\0{12}\302\352\201|\\$FL[23]@|<stata_dta>"),
  ALIGNMENTS(
      "a BAM, CRAM or BCF file",
      "convert it to text with samtools or bcftools",
      "bam cram bcf",
      "BAM\1..[\0-\10]\0|CRAM[\2\3][\0\1]|BCF\2[\1\2]"),
  OTHER_COMPRESSION(
      "compressed in a format other than gzip, zstd, xz and bzip2",
      "unpack it",
      "lz4 lzma lz lzo z br sz snappy",
      "\4\"M\030|\\]\0\0..\377{8}|LZIP\1|\211LZO\0|\037\235[\211-\220]|\377\6\0\0sNaPpY"),
  MEDIA(
      "an image, a sound or a video",
      "shuffle a list of the files' names",
      "png jpg jpeg gif wav mp3 mp4",
      "\211PNG\r\n|\377\330\377[\333\340-\357]|GIF8[79]a|RIFF.{4}(WAVE|WEBP|AVI )|\0{3}.ftyp"),
  PROGRAM("a program", "check the file's name", "", "\177ELF[\1\2]");

  private static final String SPARK = "use the Spark adapter (SparkShuffle), or export it as CSV";
  private static final String EXPORT = "export it as CSV or JSON lines";

  /** The other suffixes are on text too: a corpus in Breton is .br, and one in Bambara .bam. */
  private static final String UNMISTAKABLE =
      "xlsx docx npy npz zip tar tgz 7z parquet avro arrow feather h5 lz4 lzma";

  private final String description;
  private final String remedy;
  private final String suffixes;
  private final String signature;

  FileKind(String description, String remedy, String suffixes, String signature) {
    this.description = description;
    this.remedy = remedy;
    this.suffixes = suffixes;
    this.signature = signature;
  }

  /**
   * Why a file is not text and what to do instead, such as "is a workbook, not text; save the sheet
   * as CSV", or null if nothing is known against it. Compressed bytes are not text.
   *
   * @param head the file's first bytes, if possible 64 KiB
   */
  public static @Nullable String objection(String name, byte[] head) {
    Compression compression = Compression.ofContent(head);
    if (compression != null) {
      return "holds " + compression.label() + " data, not text; unpack it";
    }
    FileKind kind = of(name, head);
    return kind == null ? null : "is " + kind.description + ", not text; " + kind.remedy;
  }

  /** A warning if records of text are written under the name of another kind, or else null. */
  public static @Nullable String misnomer(String name) {
    FileKind kind = isAmong(UNMISTAKABLE, name) ? ofName(name) : null;
    return kind == null
        ? null
        : "gets plain text, though a file so named is " + kind.description + "; rename it";
  }

  private static @Nullable FileKind of(String name, byte[] head) {
    int controls = FirstBytes.controls(head, 0);
    // A PDF may begin with pages of ASCII.
    if ((controls == 0 && !FirstBytes.startsWith(head, "%PDF-"))
        || Encoding.marked(head).width > 1) {
      return null;
    }
    String bytes = new String(head, ISO_8859_1);
    FileKind named = ofName(name);
    for (FileKind kind : values()) {
      if (Pattern.compile(kind.signature, Pattern.DOTALL).matcher(bytes).lookingAt()) {
        boolean isContainer = kind == ZIP || kind == OLD_OFFICE;
        return isContainer && (named == WORKBOOK || named == DOCUMENT) ? named : kind;
      }
    }
    // Some kinds have no signature, and a damaged file may have lost its own.
    return Integer.bitCount(controls) > 4 ? named : null;
  }

  private static @Nullable FileKind ofName(String name) {
    for (FileKind kind : values()) {
      if (isAmong(kind.suffixes, name)) {
        return kind;
      }
    }
    return null;
  }

  private static boolean isAmong(String suffixes, String name) {
    String type = FileName.of(name).type().toLowerCase(Locale.ROOT);
    return type.length() > 1 && List.of(suffixes.split(" ", -1)).contains(type.substring(1));
  }
}
