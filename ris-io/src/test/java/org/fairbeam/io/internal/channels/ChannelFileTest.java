package org.fairbeam.io.internal.channels;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.channels.ChannelRequest.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sinks;

class ChannelFileTest {
  /** The matrix [1+2j, -0.5j, 3; 4-j, 2, -1+j], row after row. */
  private static final double[] BY_ROWS = {1, 2, 0, -0.5, 3, 0, 4, -1, 2, 0, -1, 1};

  private static final double[] BY_COLUMNS = {1, 2, 4, -1, 0, -0.5, 2, 0, 3, 0, -1, 1};

  @TempDir Path folder;

  private ChannelFile read(byte[] bytes, String variable) throws IOException {
    return read(Files.write(folder.resolve("G"), bytes), variable, null);
  }

  static ChannelFile read(Path file, String variable, String axes) {
    Part cascade = new Part(variable, axes == null ? List.of() : ChannelAxis.parse(axes));
    return ChannelFile.read(new ChannelRequest(file, cascade, Part.NONE, Part.NONE));
  }

  /** With phasors (1, j, -1) the fields are -1.5+2j and 5+0j; a conjugate would give others. */
  private static void assertIsTheMatrix(ChannelFile file) {
    List<ComplexArray> fields = file.trial(0, 1).fields(new double[] {0, Math.PI / 2, Math.PI});
    assertThat(file.users()).isEqualTo(2);
    assertThat(file.elements()).isEqualTo(3);
    assertThat(
            new double[] {
              fields.get(0).re[0], fields.get(0).im[0], fields.get(1).re[0], fields.get(1).im[0]
            })
        .containsExactly(new double[] {-1.5, 2, 5, 0}, within(1e-12));
  }

  private static byte[] npy(String descr, boolean fortran, String shape, double... values) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(descr, fortran ? "True" : "False", shape);
    boolean single = descr.endsWith("c8");
    ByteBuffer data = ByteBuffer.allocate(values.length * (single ? 4 : 8));
    data.order(descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      data = single ? data.putFloat((float) value) : data.putDouble(value);
    }
    String start = "\u0093NUMPY\1\0" + (char) header.length() + "\0";
    return Bytes.concat((start + header).getBytes(ISO_8859_1), data.array());
  }

  private byte[] mat(int compression, String... names) throws IOException {
    MatFile file = Mat5.newMatFile().addArray("N", Mat5.newScalar(3));
    for (String name : names) {
      var matrix = Mat5.newComplex(2, 3);
      for (int i = 0; i < 6; i++) {
        matrix.setDouble(i / 3, i % 3, BY_ROWS[2 * i]);
        matrix.setImaginaryDouble(i / 3, i % 3, BY_ROWS[2 * i + 1]);
      }
      file.addArray(name, matrix);
    }
    Path path = folder.resolve("written.mat");
    try (var sink = Sinks.newStreamingFile(path.toFile())) {
      Mat5.newWriter(sink).setDeflateLevel(compression).writeMat(file);
    }
    return Files.readAllBytes(path);
  }

  @ParameterizedTest
  @CsvSource({"<c16, false", ">c16, true", "<c8, true", ">c8, false"})
  void readsNumPyInAnyOrder(String descr, boolean fortran) throws IOException {
    assertIsTheMatrix(read(npy(descr, fortran, "2, 3", fortran ? BY_COLUMNS : BY_ROWS), null));
  }

  @ParameterizedTest
  @CsvSource({
    "f, 00c6, -6",
    "f, 0100, 5.9604644775390625e-8",
    "i, faff, -6",
    "u, faff, 65530",
    "f, 00000000000000c001c0a1b2c3d4e5f6, -6",
    "f, 000000000000000000000000008001c0, -6"
  })
  void readsTheRarerWidths(char kind, String littleEndian, double expected) {
    ByteBuffer data = ByteBuffer.wrap(HexFormat.of().parseHex(littleEndian));
    assertThat(new RawNumbers(data.order(ByteOrder.LITTLE_ENDIAN), kind, data.limit()).get(0))
        .isEqualTo(expected);
  }

  @Test
  void picksAnArrayFromAnArchive() throws IOException {
    Path file = folder.resolve("G.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("other.npy"));
      zip.write(npy("<c16", false, "2, 3", BY_COLUMNS));
      zip.putNextEntry(new ZipEntry("G.npy"));
      zip.write(npy("<c16", false, "2, 3", BY_ROWS));
    }
    assertIsTheMatrix(read(file, "G", null));
  }

  @Test
  void readsMatlabFiles() throws IOException {
    assertIsTheMatrix(read(mat(0, "G"), null));
    assertIsTheMatrix(read(mat(6, "G", "H"), "H"));
    assertRefused(mat(6, "G", "H"), "G (2, 3), H (2, 3); pick one with --variable");
    assertRefused("MATLAB 7.3 MAT-file".getBytes(UTF_8), "'-v7'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " (1.0e+00+2.0e+00j)  (0.0e+00-5.0e-01j)  (3+0j)\n (4+-1j)  (2+0j)  (-1+1j)\n",
        "# G\n (1+2j), (-0-0.5j), (3+0j)\n (4-1j), (2+0j), (-1+1j)\n",
        "1+2i,0-0.5i,3+0i\r\n4-1i,2+0i,-1+1i\r\n",
        "\ufeff1+2i;-0,5i;3;\n;;;\n4-i;2;-1+i;\n",
        "1 + 2i\t-0.5i\t3\n4 - 1i\t2\t-1 + 1i",
        ",0,1,2\n0,(1+2j),-0.5j,(3+0j)\n1,(4-1j),(2+0j),(-1+1j)\n",
        "user,e0,e1,e2\n1,1+2j,-0.5j,3\n2,4-1j,2,-1+1j\n",
        "ID,a,b,c\n17,1+2j,-0.5j,3\n40,4-1j,2,-1+1j\n",
        "user,0,1,2\n0,1+2j,-0.5j,3\n1,4-1j,2,-1+1j\n",
        "Nutzer;e1;e2;e3;Abstand\n-;-;-;-;m\n1;1+2j;-0,5j;3+0j;7,5\n2;4-1j;2+0j;-1+1j;9\n",
        "1,1+2j,-0.5j,3+0j\n2,4-1j,2+0j,-1+1j\n",
        "\"V1\" \"V2\" \"V3\"\n\"1\" 1+2i 0-0.5i 3+0i\n\"2\" 4-1i 2+0i -1+1i\n",
        "ann,1+2j,-0.5j,3,by the door,checked\nbob,4-1j,2,-1+1j\n",
        "e0,e1,e2,remark\n1+2j,-0.5j,3,\n4-1j,2,-1+1j,\"2nd floor, left\"\n",
        "e0,e1,e2,notes\n1+2j,-0.5j,3,42\n4-1j,2,-1+1j,far\n",
        "1+2j,-0.5j,3,near; indoors\n4-1j,2,-1+1j,far, outdoors\n",
        "user,e0,e1,e2\n#REF!,1+2j,-0.5j,3,near\tindoors\n2,4-1j,2,-1+1j\n",
        "user,e0,e1,e2\nanna; roof,1+2j,-0.5j,3\nben,4-1j,2,-1+1j\n",
        "anna;roof 1+2j -0.5j 3\nben;yard 4-1j 2 -1+1j\n",
        "ID,Element 1,Element 2,Element 3\n17\t1+2j\t-0,5j\t3\n40\t4-1j\t2\t-1+1j\n",
        "1+2j -0.5j 3\n4-1j\t2\t-1+1j\n",
        "\"anna\non the roof\",1+2j,-0.5j,3\nben,4-1j,2,-1+1j\n",
        "ID, a, b, c\n17 1+2j -0.5j 3\n40 4-1j 2 -1+1j\n",
        "Run 3, by night\nID a b c\n17 1+2j -0.5j 3\n40 4-1j 2 -1+1j\n",
        "ID,Element 1,Element 2,Element 3\n17 1+2j -0.5j 3\n40 4-1j 2 -1+1j\n",
        "User ID;Element 1;Element 2;Element 3\n17 1+2j -0,5j 3\n40 4-1j 2 -1+1j\n",
        "Antenna 1\tAntenna 2\tAntenna 3\n1+2j -0.5j 3\n4-1j 2 -1+1j\n",
        "ID;Gain, 1;Gain, 2;Gain, 3\n17,1+2j,-0.5j,3\n40,4-1j,2,-1+1j\n",
        "anna; on the roof,1+2j,-0.5j,3\nben,4-1j,2,-1+1j\n",
        "(1+2j),(-0.5j),(3)\n(4-1j),(2),(-1+1j)\n",
        "1+2j,-0.5j,3 # near\n4-1j,2,-1+1j\n",
        "Channels\nG1,G2,G3\n\"1+2i\",\"-0,5i\",3\n4-1i,2,-1+1i\n"
      })
  void readsTextAsProgramsWriteIt(String text) throws IOException {
    assertIsTheMatrix(read(text.getBytes(UTF_8), null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1+2j,3/4 | G:2: wrong shape",
        "1j,2/3,nan+nanj | G:2: row 1, column 1 (from 0): 'nan+nanj' is NaN",
        "NaN,NaN/1j,2 | G:1: row 0, column 0",
        "1j 2/#REF! 4 | row 1, column 0",
        "1j,2,\"near/3,4j,\"far | G:1: a quoted value runs past",
        "1j,Inf | infinite",
        "1j,2/(0.125),4 | G:2: the brackets of '(0.125)' may stand for a minus",
        "1j,2+3k | no complex number",
        "1j,2,x/3,4,5j | 'x' is no complex number",
        "1j,2,#REF!/3,4,#REF! | no complex number",
        "1j,2/#REF!,4 | row 1, column 0",
        "1j,,2/3,,4 | row 0, column 1",
        "trial,e0,e1/1,1j,2 | only two axes",
        "1j/2j/3j | transpose",
        "0,0/0,0 | every row is zero",
        "re,im/1,2 | one cell",
        "# nothing | no numbers"
      })
  void refusesBadTextByName(String rows, String cause) {
    assertRefused(rows.replace('/', '\n').getBytes(UTF_8), cause);
  }

  @Test
  void refusesBadArraysByName() {
    assertRefused(npy("<f8", false, "2, 2, 3", BY_ROWS), "(2, 2, 3) has more axes");
    assertRefused(npy("<c16", false, "0, 3"), "(0, 3) is empty");
    assertRefused(npy("<c16", false, "3, 3", BY_ROWS), "truncated");
    assertRefused(npy("<c16", false, "99999999999, 99999999999"), "limits");
    assertRefused(npy("|O", false, "2, 3"), "not numeric");
    assertRefused(npy("<f8", false, "2,", 1, Double.NaN), "row 0, column 1 (from 0) is NaN");
  }

  private void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> read(bytes, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,1j,-1\n2,2j,-2\n", "1,5,3\n2,7,4\n", "e0,e1,e2\n1,1j,2j\n2,3j,4j\n"})
  void keepsAFirstColumnThatMayBeChannels(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8), null).elements()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, 2, 1, 6, 1 | | 2 users x 6 elements",
        "1, 12, 1 | | 12 elements",
        "12, 1 | elements | 12 elements",
        "12, | users,elements | 12 elements",
        "6, 2 | elements,users | 6 elements x 2 users",
        "1, 6, 2 | users,elements,trials | 6 elements x 2 trials",
        "1, 6, 2, 1 | users,elements,trials | does not fit",
        "1, 2, 1, 3, 2 | Trials, elements, antenna | 2 trials x 3 elements x 2 antennas",
        "2, 6 | users,elements,trials | 2 users x 6 elements",
        "2, 6, 1 | users,elements,antennas,trials | 2 users x 6 elements",
        "2, 2, 3 | users,elements | does not fit",
        "2, 6 | trials,users,elements | does not fit",
        "2, 6 | users,trials | one axis must be elements"
      })
  void namesAxesAndDropsThoseOfLengthOne(String shape, String axes, String expected)
      throws IOException {
    Path file = Files.write(folder.resolve("G"), npy("<f8", false, shape, BY_ROWS));
    if (Character.isDigit(expected.charAt(0))) {
      assertThat(read(file, null, axes).readings().get("channels"))
          .contains("as " + expected + ",");
    } else {
      assertThatThrownBy(() -> read(file, null, axes))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(expected);
    }
  }

  @Test
  void warnsOfAZeroRow() throws IOException {
    assertThat(read("1j,2\n0,0\n".getBytes(UTF_8), null).warnings())
        .singleElement()
        .asString()
        .contains("row 1 (from 0) is all zero");
  }

  @Test
  void mutatedFilesEndInAMatrixOrAMessage() throws IOException {
    byte[] text = "user,a,b,c,note\n1,(1+2j),\"-0.5j\",3,near\n2,4-1i,2e-3,-1+1i\n".getBytes(UTF_8);
    Random random = new Random(1);
    for (byte[] clean :
        List.of(npy("<c16", false, "2, 3", BY_ROWS), mat(0, "G"), mat(6, "G"), text)) {
      for (int round = 0; round < Integer.getInteger("mutations", 300); round++) {
        byte[] bytes =
            Arrays.copyOf(clean, round % 8 == 0 ? random.nextInt(clean.length) + 1 : clean.length);
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : clean[random.nextInt(clean.length)];
        try {
          assertThat(read(bytes, null).elements()).isPositive();
        } catch (InputException e) {
          assertThat(e.getMessage()).startsWith(folder.resolve("G") + ":").doesNotEndWith("null");
        }
      }
    }
  }
}
