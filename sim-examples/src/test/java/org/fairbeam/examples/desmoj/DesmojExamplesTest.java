package org.fairbeam.examples.desmoj;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fairbeam.examples.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesmojExamplesTest {
  @Test
  void theDesmojHostGainsFromReoptimising() throws Throwable {
    Printed.by(() -> DesmojQueue.main(new String[0])).assertReoptimisingShortensTheDelay();
  }

  @Test
  void theMainModelWritesATraceAndAReport(@TempDir Path folder) throws Throwable {
    Printed printed = Printed.by(() -> DesmojReport.main(new String[] {folder.toString()}));

    assertThat(printed.text()).doesNotContain("error");
    assertThat(folder.resolve("plaza_trace.html")).content(ISO_8859_1).contains("re-optimises");
    assertThat(folder.resolve("plaza_report.html"))
        .content(ISO_8859_1)
        .contains("ue: received power");
  }
}
