package dev.baton.net;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A certificate authority that lives for one test. */
final class Authority {
  record Identity(Path certificate, Path key) {}

  private final Path folder;
  private final X500Name name;
  private final KeyPair keys = newKeys();
  private final Path certificate;
  private int issued;

  Authority(Path folder, String name) throws Exception {
    this.folder = folder;
    this.name = new X500Name("CN=" + name);
    certificate =
        sign(
            draft(this.name, keys)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(true)));
  }

  Path certificate() {
    return certificate;
  }

  /** Certifies a new key for an IP address. */
  Identity certify(String address) throws Exception {
    KeyPair subject = newKeys();
    GeneralNames names = new GeneralNames(new GeneralName(GeneralName.iPAddress, address));
    X509v3CertificateBuilder draft =
        draft(new X500Name("CN=node"), subject)
            .addExtension(Extension.subjectAlternativeName, false, names);
    return new Identity(sign(draft), pem("PRIVATE KEY", subject.getPrivate().getEncoded()));
  }

  private X509v3CertificateBuilder draft(X500Name subject, KeyPair subjectKeys) {
    Instant now = Instant.now();
    return new JcaX509v3CertificateBuilder(
        name,
        BigInteger.valueOf(++issued),
        Date.from(now.minus(Duration.ofHours(1))),
        Date.from(now.plus(Duration.ofHours(1))),
        subject,
        subjectKeys.getPublic());
  }

  private Path sign(X509v3CertificateBuilder draft) throws Exception {
    var signer = new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate());
    return pem("CERTIFICATE", draft.build(signer).getEncoded());
  }

  private Path pem(String kind, byte[] content) throws IOException {
    String body = Base64.getMimeEncoder().encodeToString(content);
    return Files.writeString(
        Files.createTempFile(folder, "tls", ".pem"),
        "-----BEGIN %s-----\n%s\n-----END %s-----\n".formatted(kind, body, kind));
  }

  private static KeyPair newKeys() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(256);
    return generator.generateKeyPair();
  }
}
