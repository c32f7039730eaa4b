package org.fairbeam.io.internal.yaml;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairbeam.io.InputException;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.jspecify.annotations.Nullable;

/** One {@code KEY=VALUE} override. It copies the nodes along its path and shares the rest. */
public final class Assignment {

  /** Keys that exclude each other: setting one drops the other. */
  private static final Map<String, String> RIVALS =
      Map.of("position", "mobility", "mobility", "position");

  private final String key;
  private final Origin origin;
  private final YamlNode value;

  private Assignment(String key, Origin origin, YamlNode value) {
    this.key = key;
    this.origin = origin;
    this.value = value;
  }

  /** Returns the tree with an override applied; {@code file} is named in messages. */
  public static YamlNode apply(YamlNode root, String file, String assignment) {
    Origin origin = new Origin(file + ", override " + Spelling.quote(assignment), 0);
    int equals = assignment.indexOf('=');
    String key = assignment.substring(0, Math.max(equals, 0)).strip();
    String text = assignment.substring(equals + 1).strip();
    if (key.isEmpty() || text.isEmpty()) {
      throw new InputException(
          origin + ": write KEY=VALUE, such as users.ue5.share=0.5; KEY=null removes a key");
    }
    String path = key.replaceAll("\\[(\\d+|\\*)]", ".$1");
    if (path.chars().filter(c -> c == '.').count() > YamlParser.MAX_DEPTH) {
      throw new InputException(
          origin + ": nested deeper than the limit of " + YamlParser.MAX_DEPTH + " levels");
    }
    return new Assignment(key, origin, YamlParser.parseValue(origin.source(), text))
        .set(root, ScenarioKeys.ALL, path);
  }

  private YamlNode set(@Nullable YamlNode node, Form form, String path) {
    if (path.isEmpty() || path.startsWith(".") || path.endsWith(".")) {
      throw refusal("a part of the key is empty; remove the extra dot");
    }
    if (node instanceof YamlNode.Sequence list) {
      return setItem(list, form.item(), path);
    }
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    if (node instanceof YamlNode.Mapping mapping) {
      entries.putAll(mapping.entries());
    }
    int dot = path.indexOf('.');
    String head = dot < 0 ? path : path.substring(0, dot);
    if (dot < 0) {
      entries.put(head, value);
    } else {
      YamlNode child = entries.get(head);
      Form below = form.below(head);
      // Where items go by name, a first one can be added to a file that has no such list.
      if ((child == null || child.isNull()) && below.item().find("name") != null) {
        child = new YamlNode.Sequence(List.of(), origin);
      }
      if (child instanceof YamlNode.Scalar && !child.isNull()) {
        child = spelledOut(head, below, child);
      }
      entries.put(head, set(child, below, path.substring(dot + 1)));
    }
    if (dot < 0 && !value.isNull() && RIVALS.containsKey(head)) {
      entries.remove(RIVALS.get(head));
    }
    return node instanceof YamlNode.Mapping mapping
        ? new YamlNode.Mapping(entries, mapping.duplicates(), mapping.origin())
        : new YamlNode.Mapping(entries, List.of(), origin);
  }

  /** Returns the mapping that a lone word is short for: {@code {name: ma}} for {@code ma}. */
  private YamlNode spelledOut(String head, Form form, YamlNode word) {
    for (Form.Mapping mapping : form.choices(Form.Mapping.class)) {
      if (mapping.abridged()) {
        String name = mapping.keys().get(0).name();
        return new YamlNode.Mapping(Map.of(name, word), List.of(), word.origin());
      }
    }
    throw refusal(head + " is a single value, with no keys below it; set it as a whole");
  }

  private YamlNode setItem(YamlNode.Sequence list, Form form, String path) {
    List<YamlNode> items = new ArrayList<>(list.items());
    if (path.startsWith("*.")) {
      items.replaceAll(item -> set(item, form, path.substring(2)));
      return new YamlNode.Sequence(items, list.origin());
    }
    // Names may hold dots, so the longest name that starts the path wins.
    int index = -1;
    String head = "";
    for (int i = 0; i < items.size(); i++) {
      String name = items.get(i).name();
      if (name != null
          && name.length() > head.length()
          && (path.equals(name) || path.startsWith(name + "."))) {
        index = i;
        head = name;
      }
    }
    if (index < 0) {
      head = path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
      Integer number = Ints.tryParse(head);
      index = number != null && number < items.size() ? number : -1;
    }
    if (index < 0) {
      if (!head.equals(path) || !(value instanceof YamlNode.Mapping)) {
        throw unknownItem(head, items);
      }
      items.add(named(head));
    } else if (!head.equals(path)) {
      items.set(index, set(items.get(index), form, path.substring(head.length() + 1)));
    } else if (value.isNull()) {
      items.remove(index);
    } else {
      items.set(index, named(items.get(index).name()));
    }
    return new YamlNode.Sequence(items, list.origin());
  }

  /** Returns the value as a list item, which need not repeat the name that the key gave. */
  private YamlNode named(@Nullable String name) {
    if (name == null || !(value instanceof YamlNode.Mapping mapping)) {
      return value;
    }
    Map<String, YamlNode> entries = new LinkedHashMap<>(mapping.entries());
    entries.putIfAbsent("name", new YamlNode.Scalar(name, true, origin));
    return new YamlNode.Mapping(entries, mapping.duplicates(), origin);
  }

  private InputException unknownItem(String head, List<YamlNode> items) {
    List<String> names = items.stream().map(YamlNode::name).filter(Objects::nonNull).toList();
    String advice =
        names.isEmpty()
            ? "the list has " + items.size() + " items, numbered from 0"
            : "the list has " + Spelling.list(names);
    String guess = Spelling.guess(head, names).map("; "::concat).orElse("");
    return refusal("no item " + Spelling.quote(head) + "; " + advice + guess);
  }

  private InputException refusal(String cause) {
    return new InputException(origin + ": " + key + ": " + cause);
  }
}
