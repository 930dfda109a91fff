package org.initio.plugin.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.parsers.SAXParserFactory;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.BasisTexts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/** Inputs name the address of a listener of this test's own, which must hear nothing. */
class NoNetworkTest {
  private static final String ATOM = "<atom elementType='He' x3='0' y3='0' z3='0'/></molecule>";
  private static final String WITH_DTD = "<!DOCTYPE molecule SYSTEM 'URL'><molecule>";

  private final AtomicInteger calls = new AtomicInteger();
  private ServerSocket listener;
  private String address;

  @BeforeEach
  void listen() throws IOException {
    listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
    address = "http://127.0.0.1:" + listener.getLocalPort() + "/a.xyz";
    new Thread(this::hangUpOnCallers).start();
  }

  /** A caller waits for its answer, so it has been counted by the time it goes on. */
  private void hangUpOnCallers() {
    while (!listener.isClosed()) {
      try (var caller = listener.accept()) {
        calls.incrementAndGet();
        caller.shutdownOutput();
      } catch (IOException closed) {
        return;
      }
    }
  }

  @AfterEach
  void stopListening() throws IOException {
    listener.close();
  }

  @Test
  void theListenerHearsAnOrdinaryParser() throws Exception {
    var parser = SAXParserFactory.newDefaultInstance().newSAXParser();
    var source = new InputSource(new StringReader(WITH_DTD.replace("URL", address) + ATOM));
    assertThatThrownBy(() -> parser.parse(source, new DefaultHandler()))
        .isInstanceOf(IOException.class);
    assertThat(calls).hasPositiveValue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WITH_DTD,
        "<!DOCTYPE molecule PUBLIC '-//CML//DTD' 'URL'><molecule>",
        "<?xml-stylesheet href='URL' type='text/xsl'?><molecule>",
        "<molecule xmlns='URL' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
            + " xsi:schemaLocation='URL URL'>",
        "<molecule xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include href='URL'/>"
      })
  void aDtdSchemaOrInclusionIsNotFetched(String start) {
    assertThat(Samples.species("cml", start.replace("URL", address) + ATOM)).isEqualTo("He 0 1");
    assertThat(calls).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE molecule [<!ENTITY e SYSTEM 'URL'>]><molecule>&e;",
        "<!DOCTYPE molecule [<!ENTITY % e SYSTEM 'URL'> %e;]><molecule>"
      })
  void anEntityIsRefused(String start) {
    Samples.assertRefused("cml", start.replace("URL", address) + ATOM, "defines XML entities");
    assertThat(calls).hasValue(0);
  }

  @Test
  void anAddressIsNoFileName() {
    assertThatThrownBy(() -> StructureFiles.read(TextFiles.path(address)))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> BasisTexts.set(address)).isInstanceOf(BadInputException.class);
    assertThat(calls).hasValue(0);
  }
}
