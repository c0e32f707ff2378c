package org.backhop.runtime;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.backhop.api.BadInputException;
import org.backhop.api.LinkLayerProvider;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.text.Spelling;

/** The protocols and link layers on the class path and in users' plug-in jars. */
public final class Catalog {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*+(?:-[a-z0-9]++)*+");

  /** The pairings that the papers study. Any other can be named too, but is not listed. */
  private static final List<String> LISTED_PAIRINGS =
      List.of("aodv-srl", "aodv-bra", "aodv-dbra", "loadng-dbra");

  private final SortedMap<String, ProtocolProvider> listed;
  private final SortedMap<String, ProtocolProvider> all;
  private final SortedMap<String, LinkLayerProvider> layers;

  private Catalog(ClassLoader loader) {
    listed = discover(ProtocolProvider.class, loader, ProtocolProvider::name);
    layers = discover(LinkLayerProvider.class, loader, LinkLayerProvider::name);
    all = new TreeMap<>(listed);
    for (ProtocolProvider protocol : listed.values()) {
      // One that already runs over a layer cannot take a second.
      if (layers.keySet().stream().noneMatch(layer -> protocol.name().endsWith("-" + layer))) {
        for (LinkLayerProvider layer : layers.values()) {
          ProtocolProvider pairing = layer.under(protocol);
          all.putIfAbsent(pairing.name(), pairing);
        }
      }
    }
    for (String name : LISTED_PAIRINGS) {
      ProtocolProvider pairing = all.get(name);
      if (pairing != null) {
        listed.put(name, pairing);
      }
    }
  }

  /** What is on the class path. */
  public static Catalog load() {
    return load(List.of());
  }

  /**
   * What is on the class path and in the given jars.
   *
   * @throws BadInputException if a jar is missing or unusable, or two protocols share a name
   */
  public static Catalog load(List<Path> plugins) {
    ClassLoader loader = Catalog.class.getClassLoader();
    if (!plugins.isEmpty()) {
      loader =
          new URLClassLoader(plugins.stream().map(Catalog::checked).toArray(URL[]::new), loader);
    }
    try {
      return new Catalog(loader);
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new BadInputException("cannot load a plug-in of " + plugins + ": " + e + cause, e);
    }
  }

  /** Every protocol with a name of its own, and the papers' pairings, by name. */
  public List<ProtocolProvider> protocols() {
    return List.copyOf(listed.values());
  }

  public List<LinkLayerProvider> linkLayers() {
    return List.copyOf(layers.values());
  }

  /** Every name that {@link #find} takes, the listed ones first. */
  public List<String> names() {
    Set<String> names = new LinkedHashSet<>(listed.keySet());
    names.addAll(all.keySet());
    return new ArrayList<>(names);
  }

  /**
   * A protocol, or {@code PROTOCOL-LAYER} for one over a link layer.
   *
   * @throws BadInputException with the nearest valid name
   */
  public ProtocolProvider find(String name) {
    ProtocolProvider provider = all.get(Spelling.canonical(name));
    if (provider == null && Spelling.canonical(name).matches("(ns3|ns2|inet)-.+")) {
      throw new BadInputException(
          "'"
              + name
              + "' is not one of Backhop's protocols; a simulator's own runs in a scenario, and in"
              + " your program through its own helper or module");
    }
    if (provider == null) {
      throw new BadInputException(Spelling.unknown("protocol", name, names()));
    }
    return provider;
  }

  private static <T> SortedMap<String, T> discover(
      Class<T> service, ClassLoader loader, Function<T, String> nameOf) {
    SortedMap<String, T> found = new TreeMap<>();
    for (T provider : ServiceLoader.load(service, loader)) {
      String name = nameOf.apply(provider);
      String type = provider.getClass().getName();
      if (!NAME.matcher(name).matches()) {
        throw new BadInputException(
            type + " is named '" + name + "'; use lower case, digits and hyphens");
      }
      T rival = found.put(name, provider);
      if (rival != null) {
        throw new BadInputException(
            "both " + rival.getClass().getName() + " and " + type + " are named '" + name + "'");
      }
    }
    return found;
  }

  private static URL checked(Path plugin) {
    if (!Files.isRegularFile(plugin)) {
      throw new BadInputException("plug-in " + plugin + ": no such file");
    }
    String protocols = "META-INF/services/" + ProtocolProvider.class.getName();
    String linkLayers = "META-INF/services/" + LinkLayerProvider.class.getName();
    try (JarFile jar = new JarFile(plugin.toFile())) {
      if (jar.getEntry(protocols) == null && jar.getEntry(linkLayers) == null) {
        throw new BadInputException(
            "plug-in " + plugin + " names no protocol: it has no file " + protocols);
      }
      return plugin.toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException("plug-in " + plugin + " is not a jar: " + e.getMessage(), e);
    }
  }
}
