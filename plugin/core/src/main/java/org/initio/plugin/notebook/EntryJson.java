package org.initio.plugin.notebook;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.notice.Notice;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Option;
import org.initio.plugin.job.Options;
import org.initio.plugin.job.Version;
import org.initio.plugin.reaction.Balance;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.saved.Node;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanResult;
import org.initio.plugin.write.JsonObject;
import org.initio.plugin.write.ResultJson;

/** The two JSON files that describe an entry. Fields may be added, but none is ever renamed. */
final class EntryJson {
  private static final String SCHEMA = "initio.notebook-entry/1";
  private static final int LARGEST_MEGABYTES = 1;

  private EntryJson() {}

  static JsonObject of(NotebookEntry entry, EntryContents contents) {
    NotebookEntry.Summary summary = entry.summary();
    JsonObject json =
        JsonObject.ofSchema(SCHEMA)
            .put("kind", word(entry.kind()))
            .put("initio_version", Version.current())
            .put("made", entry.made().toString())
            .put("name", summary.name())
            .put("subject", summary.subject())
            .put("level", summary.level())
            .put("job", summary.job())
            .put("energy_hartree", summary.energy());
    if (contents instanceof EntryContents.OfJob it) {
      json.put("settings", settings(it.settings()));
    } else if (contents instanceof EntryContents.OfScan it) {
      json.put("settings", settings(it.settings())).put("scan", scan(it.scan()));
    } else if (contents instanceof EntryContents.OfReaction it) {
      json.put("counts", it.reaction().parts().stream().map(ReactionResult.Part::count));
    }
    return json;
  }

  static JsonObject of(NotebookEntry.Edits edits) {
    return new JsonObject().put("name", edits.name()).put("reversed", edits.reversed());
  }

  /** The one JSON value of a file. */
  static Node read(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(name + " is missing.");
    }
    String broken = name + " is cut short, or is not JSON.";
    try (JsonParser json =
        new JsonFactory().createParser(TextFiles.read(file, LARGEST_MEGABYTES))) {
      if (json.nextToken() == null) {
        throw new BadInputException(name + " is empty.");
      }
      Node value = Node.read(name, json);
      if (json.nextToken() != null) {
        throw new BadInputException(broken);
      }
      return value;
    } catch (IOException e) {
      throw new BadInputException(broken);
    }
  }

  /** Without its edits. */
  static NotebookEntry entry(String id, Node saved) {
    NotebookEntry.Kind kind = kind(saved);
    NotebookEntry.Summary summary =
        new NotebookEntry.Summary(
            saved.get("name").text(),
            saved.get("subject").text(),
            saved.get("level").text(),
            saved.get("job").text(),
            saved.get("energy_hartree").number());
    return new NotebookEntry(id, time(saved.get("made")), kind, summary, NotebookEntry.Edits.NONE);
  }

  static NotebookEntry.Edits edits(Node saved) {
    return new NotebookEntry.Edits(saved.get("name").text(), saved.get("reversed").flag());
  }

  /** Joins the description with the results, of which it must need each. */
  static EntryContents contents(Node saved, List<JobResult> jobs) {
    Iterator<JobResult> unused = jobs.iterator();
    Supplier<JobResult> next =
        () -> {
          if (!unused.hasNext()) {
            throw new BadInputException("some of its results are missing.");
          }
          return unused.next();
        };
    EntryContents contents =
        switch (kind(saved)) {
          case RESULT -> new EntryContents.OfJob(next.get(), settings(saved.get("settings")));
          case SCAN ->
              new EntryContents.OfScan(
                  scan(saved.get("scan"), jobs.get(0), next), settings(saved.get("settings")));
          case REACTION -> new EntryContents.OfReaction(reaction(saved.get("counts"), next));
        };
    if (unused.hasNext()) {
      throw new BadInputException("it has more results than it describes.");
    }
    return contents;
  }

  private static NotebookEntry.Kind kind(Node saved) {
    String schema = saved.get("schema").text();
    if (!schema.equals(SCHEMA)) {
      throw new BadInputException(
          schema.matches("initio\\.notebook-entry/\\d{1,4}")
              ? "its format is " + schema + ", which needs a later version of Initio."
              : "its \"schema\" is not " + SCHEMA + ".");
    }
    String word = saved.get("kind").text();
    return Stream.of(NotebookEntry.Kind.values())
        .filter(kind -> word(kind).equals(word))
        .findFirst()
        .orElseThrow(() -> new BadInputException("its kind needs a later version of Initio."));
  }

  private static String word(NotebookEntry.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static Instant time(Node text) {
    String refusal = "\"made\" is not a time such as 2026-03-01T09:30:00Z.";
    // An instant may lie beyond the years that a calendar date can show.
    if (!text.text().matches("\\d{4}-.*")) {
      throw new BadInputException(refusal);
    }
    try {
      return Instant.parse(text.text());
    } catch (DateTimeParseException e) {
      throw new BadInputException(refusal);
    }
  }

  private static JsonObject settings(JobSettings settings) {
    JsonObject json = new JsonObject();
    for (Option<?> option : Options.OF_A_JOB) {
      // An option with another's key only spells some of that one's values.
      boolean own = option.key().equals(option.name());
      json.putIf(own && !settings.isDefault(option), option.name(), settings.text(option));
    }
    return json;
  }

  private static JobSettings settings(Node saved) {
    JobSettings settings = JobSettings.defaults();
    for (Map.Entry<String, Node> field : saved.fields().entrySet()) {
      Option<?> option = Options.named(field.getKey(), Options.OF_A_JOB);
      settings = settings.replacing(option, field.getValue().text());
    }
    return settings;
  }

  private static JsonObject scan(ScanResult scan) {
    return new JsonObject()
        .put("atoms", ResultJson.atomNumbers(scan.scan().atoms()))
        .put("relaxed", scan.scan().relaxed())
        .put("points", scan.points().stream().map(EntryJson::point))
        .put("notes", scan.notes().stream().map(EntryJson::notice));
  }

  private static ScanResult scan(Node saved, JobResult first, Supplier<JobResult> next) {
    List<ScanResult.Point> points = saved.get("points").list(point -> point(point, next));
    Scan scan =
        new Scan(
            saved.get("atoms").atoms(first.result().molecule().size(), 2, 4),
            points.stream().map(ScanResult.Point::value).toList(),
            saved.get("relaxed").flag());
    return new ScanResult(first.name(), scan, points, saved.get("notes").list(EntryJson::notice));
  }

  private static JsonObject point(ScanResult.Point point) {
    return new JsonObject()
        .put("value", point.value())
        .put("refusal", point.refusal().map(EntryJson::notice));
  }

  private static ScanResult.Point point(Node saved, Supplier<JobResult> next) {
    Optional<Notice> refusal = saved.find("refusal").map(EntryJson::notice);
    Optional<JobResult> job = refusal.isPresent() ? Optional.empty() : Optional.of(next.get());
    return new ScanResult.Point(saved.get("value").number(), job, refusal);
  }

  private static JsonObject notice(Notice notice) {
    return new JsonObject().put("code", notice.code()).put("text", notice.text());
  }

  private static Notice notice(Node saved) {
    return Notice.of(saved.get("code").text(), saved.get("text").text());
  }

  /** Counts that no longer balance would give a wrong energy. */
  private static ReactionResult reaction(Node counts, Supplier<JobResult> next) {
    List<ReactionResult.Part> parts = new ArrayList<>();
    for (double count : counts.numbers()) {
      parts.add(new ReactionResult.Part(count, next.get()));
    }
    ReactionResult reaction = new ReactionResult(parts);
    Balance.require(
        reaction.equation(), parts.stream().map(part -> part.job().result().molecule()).toList());
    return reaction;
  }
}
