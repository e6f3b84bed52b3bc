package org.fedevs.rti.hla;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;

/** The standard takes documents only by URL. These URLs are in memory, and so leave no file. */
final class Documents {
  private Documents() {}

  @SuppressWarnings("deprecation") // The replacement for this constructor came with Java 20.
  static URL url(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
              }
            };
          }
        };
    try {
      String path = "/" + URLEncoder.encode(name, StandardCharsets.UTF_8);
      return new URL("fedevs", "", -1, path, handler);
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
