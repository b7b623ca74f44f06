package dev.passwright.integration.property;

import dev.passwright.integration.property.generating.Batch;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Generator;
import dev.passwright.integration.property.generating.Report;
import dev.passwright.integration.property.judging.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges the declarations of some seeds, and keeps count. */
final class Campaign {
  private static final int BATCH = 40;
  private static final int THREADS = 2;
  private static final Pattern TAG = Pattern.compile("^\\[[A-Z]\\w+]");

  final List<String> failures = new ArrayList<>();
  int clean;
  private int refusedByProcessor;
  private int refusedEverywhere;
  private int cleanEverywhere;
  long values;
  long undefined;
  int dependencies;
  int needed;

  private final Map<String, Integer> reasons = new TreeMap<>();

  void run(List<Long> seeds) throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<?>> batches = new ArrayList<>();
      for (int done = 0; done < seeds.size(); done += BATCH) {
        List<Long> some = seeds.subList(done, Math.min(seeds.size(), done + BATCH));
        batches.add(pool.submit(() -> batch(some)));
      }
      for (Future<?> batch : batches) {
        batch.get();
        System.out.println(headline());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void batch(List<Long> seeds) {
    try (var batch = new Batch(seeds.stream().map(Generator::declaration).toList());
        var currentJudge = new Judge();
        var olderJudge = new Judge(true)) {
      batch.refused().forEach(this::countRefusal);
      for (Batch.Compiled it : batch.accepted()) {
        long seed = Long.parseLong(it.declaration().name().substring("Seed".length()));
        Judge judge = (seed - 1) / BATCH % 3 == 2 ? olderJudge : currentJudge;
        Choices choices = Choices.of(it.declaration());
        Judge.Verdict verdict = judge.judge(it, choices);
        if (verdict.ranNowhere() && choices.samples() == 1) {
          verdict = judge.judge(it, new Choices(choices.variant(), 4, choices.layers()));
        }
        verdict.faults().addAll(Models.faults(it.declaration(), it.report()));
        if (verdict.faults().isEmpty() && !verdict.ranNowhere()) {
          countDependencies(
              it.report(), Models.needlessDependencies(it.declaration(), it.report()));
        }
        count(it, verdict);
      }
    }
  }

  private synchronized void countDependencies(Report report, List<Integer> needless) {
    dependencies += report.everyDependency().size();
    needed += report.everyDependency().size() - needless.size();
  }

  private synchronized void countRefusal(Declaration declaration, List<String> errors) {
    refusedByProcessor++;
    for (String error : errors) {
      Matcher tag = TAG.matcher(error);
      if (tag.find() && !tag.group().contains("Internal")) {
        reasons.merge(tag.group(), 1, Integer::sum);
      } else {
        fail(declaration, List.of("Not a finding: " + error));
      }
    }
  }

  private synchronized void count(Batch.Compiled compiled, Judge.Verdict verdict) {
    verdict
        .refusals()
        .forEach(
            (where, reason) ->
                reasons.merge(
                    where + ": " + reason.replaceAll("\\b(Seed|[AS])\\d+\\b", "$1"),
                    1,
                    Integer::sum));
    values += verdict.values();
    undefined += verdict.undefined();

    if (!verdict.faults().isEmpty()) {
      fail(compiled.declaration(), verdict.faults());
    } else if (verdict.ranNowhere()) {
      refusedEverywhere++;
    } else {
      clean++;
      cleanEverywhere += verdict.refusals().isEmpty() ? 1 : 0;
    }
  }

  private void fail(Declaration declaration, List<String> faults) {
    String failure = declaration + String.join("\n", faults.stream().distinct().toList()) + "\n";
    failures.add(failure);
    // At once, because a driver that crashes later takes the list with it.
    System.out.println(failure);
  }

  private synchronized String headline() {
    return (clean + " clean (" + cleanEverywhere + " on both drivers and back ends), ")
        + (refusedByProcessor + " refused by the processor, ")
        + (refusedEverywhere + " by both devices, ")
        + (failures.size()
            + " failed; "
            + values
            + " values compared, "
            + undefined
            + " undefined; ")
        + (dependencies
            + " dependencies, of which the hazard model misses "
            + needed
            + " when taken away");
  }

  @Override
  public synchronized String toString() {
    var text = new StringBuilder(headline());
    reasons.forEach((reason, count) -> text.append("\n" + count + "\t" + reason));
    return text.toString();
  }
}
