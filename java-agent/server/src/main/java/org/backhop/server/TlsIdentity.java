package org.backhop.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.BadInputException;

/** Finds at the start what would otherwise only make every client's handshake fail. */
final class TlsIdentity {
  private TlsIdentity() {}

  static void check(AgentServer.Tls tls, Consumer<String> notices) {
    Path chain = tls.certificateChain();
    try {
      X509Certificate certificate =
          (X509Certificate)
              CertificateFactory.getInstance("X.509")
                  .generateCertificate(new ByteArrayInputStream(block(chain, "CERTIFICATE")));
      if (!match(certificate.getPublicKey(), block(tls.privateKey(), "PRIVATE KEY"))) {
        throw new BadInputException(
            tls.privateKey() + ": this is not the key of the first certificate in " + chain);
      }
      certificate.checkValidity();
    } catch (CertificateExpiredException | CertificateNotYetValidException e) {
      notices.accept(chain + " is not valid today, so clients will refuse it: " + e.getMessage());
    } catch (NoSuchAlgorithmException e) {
      notices.accept("cannot tell whether the key is that of " + chain + ": " + e.getMessage());
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException("cannot use the TLS certificate and key: " + e, e);
    }
  }

  /** Whether what the private key signs, the public one verifies. */
  private static boolean match(PublicKey publicKey, byte[] privateKey)
      throws NoSuchAlgorithmException {
    String kind = publicKey.getAlgorithm();
    KeyFactory keys = KeyFactory.getInstance(kind);
    Signature signature =
        Signature.getInstance(
            switch (kind) {
              case "RSA", "RSASSA-PSS" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> kind;
            });
    try {
      signature.initSign(keys.generatePrivate(new PKCS8EncodedKeySpec(privateKey)));
      byte[] signed = signature.sign();
      signature.initVerify(publicKey);
      return signature.verify(signed);
    } catch (GeneralSecurityException ofAnotherKindOrSize) {
      return false;
    }
  }

  /** The first PEM block with a label. One file may hold both the certificates and the key. */
  private static byte[] block(Path file, String label) throws IOException {
    Matcher block =
        Pattern.compile("-BEGIN (?:X509 |TRUSTED )?" + label + "-++([^-]++)-")
            .matcher(Files.readString(file, ISO_8859_1));
    if (!block.find()) {
      throw new BadInputException(
          file
              + ": there is no 'BEGIN "
              + label
              + "' in it; a certificate is PEM, and a key is PKCS #8 PEM with no password");
    }
    return Base64.getMimeDecoder().decode(block.group(1));
  }
}
