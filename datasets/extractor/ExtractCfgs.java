import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Writes the control-flow graph of every large method in some jars as a gzipped DIMACS file, and
 * prints a manifest row for each. A node is an instruction, and node 1 the entry. Exceptions add no
 * arcs. Weights come from java.util.Random, whose sequence its specification fixes.
 *
 * <p>Arguments: DATASETS_FOLDER PROGRAM PACKAGE VERSION JAR...
 */
public final class ExtractCfgs {
  private static final int MIN_NODES = 500;
  private static final int MAX_WEIGHT = 1000;

  private final Path datasets;
  private final String program;
  private final String origin;
  private final Set<String> classesSeen = new HashSet<>();
  private final Set<String> filesWritten = new HashSet<>();

  private ExtractCfgs(Path datasets, String program, String origin) {
    this.datasets = datasets;
    this.program = program;
    this.origin = origin;
  }

  public static void main(String[] arguments) throws IOException {
    ExtractCfgs extractor =
        new ExtractCfgs(Path.of(arguments[0]), arguments[1], arguments[2] + "," + arguments[3]);
    for (int i = 4; i < arguments.length; i++) {
      extractor.readJar(arguments[i]);
    }
  }

  private void readJar(String path) throws IOException {
    try (ZipFile jar = new ZipFile(path)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        // Classes that end in $py are compiled Python, not Java.
        if (!entry.getName().endsWith(".class") || entry.getName().endsWith("$py.class")) {
          continue;
        }
        ClassNode owner = new ClassNode();
        new ClassReader(jar.getInputStream(entry))
            .accept(owner, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        if (classesSeen.add(owner.name)) {
          for (MethodNode method : owner.methods) {
            extract(owner, method);
          }
        }
      }
    }
  }

  private static List<LabelNode> jumpTargets(AbstractInsnNode instruction) {
    List<LabelNode> targets = new ArrayList<>();
    if (instruction instanceof JumpInsnNode jump) {
      targets.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      targets.addAll(table.labels);
      targets.add(table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      targets.addAll(lookup.labels);
      targets.add(lookup.dflt);
    }
    return targets;
  }

  private static boolean fallsThrough(int opcode) {
    boolean leaves = opcode >= Opcodes.RET && opcode <= Opcodes.RETURN; // With both switches.
    return !leaves && opcode != Opcodes.GOTO && opcode != Opcodes.ATHROW;
  }

  private void extract(ClassNode owner, MethodNode method) throws IOException {
    // A label has no opcode, and stands for the instruction after it.
    AbstractInsnNode[] code = method.instructions.toArray();
    int[] node = new int[code.length];
    int nodes = 0;
    for (int i = 0; i < code.length; i++) {
      node[i] = code[i].getOpcode() < 0 ? nodes + 1 : ++nodes;
    }
    if (nodes < MIN_NODES) {
      return;
    }

    String name = owner.name.replace('/', '.') + "." + method.name + method.desc;
    long seed = Integer.toUnsignedLong(name.hashCode());
    Random random = new Random(seed);
    List<String> arcs = new ArrayList<>();
    for (int i = 0; i < code.length; i++) {
      Set<Integer> successors = new LinkedHashSet<>();
      if (code[i].getOpcode() >= 0 && fallsThrough(code[i].getOpcode()) && node[i] < nodes) {
        successors.add(node[i] + 1);
      }
      for (LabelNode target : jumpTargets(code[i])) {
        successors.add(node[method.instructions.indexOf(target)]);
      }
      for (int successor : successors) {
        int weight = random.nextInt(2 * MAX_WEIGHT + 1) - MAX_WEIGHT;
        arcs.add("a " + node[i] + " " + successor + " " + weight + "\n");
      }
    }

    String file = freshFileName(owner, method);
    Files.createDirectories(datasets.resolve(file).getParent());
    try (Writer out =
        new OutputStreamWriter(
            new GZIPOutputStream(Files.newOutputStream(datasets.resolve(file))),
            StandardCharsets.UTF_8)) {
      out.write("c " + name + "\np sp " + nodes + " " + arcs.size() + "\n" + String.join("", arcs));
    }
    System.out.println(
        String.join(",", file, program, "" + nodes, "" + arcs.size(), origin, name, "" + seed, ","));
  }

  private String freshFileName(ClassNode owner, MethodNode method) {
    String simpleName = owner.name.substring(owner.name.lastIndexOf('/') + 1);
    String stem = (simpleName + "." + method.name).replace('$', '-').replaceAll("[<>]", "");
    String unique = stem;
    for (int copy = 2; !filesWritten.add(unique.toLowerCase(java.util.Locale.ROOT)); copy++) {
      unique = stem + "-" + copy;
    }
    return "cfg/" + program + "/" + unique + ".gr.gz";
  }
}
